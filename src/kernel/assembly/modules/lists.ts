export { allocate, freeAll } from "../arrays";
export { forgetNames, hashOf, newNames, numberOf } from "../lists/names";
export { isAscii, scanList } from "../lists/scan";
