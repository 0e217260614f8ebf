// The modules that each hold one category of fp, such as `lodash/fp/array`.
import * as plain from "../../modules/categories.ts";
import type { Category } from "../../modules/categories.ts";
import { convertToFp } from "../convert_to_fp.ts";

export const array: Category = /* @__PURE__ */ convertToFp(plain.array);
export const collection: Category = /* @__PURE__ */ convertToFp(
  plain.collection,
);
export const date: Category = /* @__PURE__ */ convertToFp(plain.date);
export const func: Category = /* @__PURE__ */ convertToFp(plain.func);
export const lang: Category = /* @__PURE__ */ convertToFp(plain.lang);
export const math: Category = /* @__PURE__ */ convertToFp(plain.math);
export const number: Category = /* @__PURE__ */ convertToFp(plain.number);
export const object: Category = /* @__PURE__ */ convertToFp(plain.object);
export const seq: Category = /* @__PURE__ */ convertToFp(plain.seq);
export const string: Category = /* @__PURE__ */ convertToFp(plain.string);
export const util: Category = /* @__PURE__ */ convertToFp(plain.util);
