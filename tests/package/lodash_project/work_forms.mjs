// Bundled, formik imports `lodash-es/<name>` and yup `lodash/<name>`.
import { getIn, setIn, yupToFormErrors } from "formik";
import { array, number, object, string } from "yup";

const schema = object({
  firstName: string().required(),
  scores: array(object({ points: number().min(0) })),
}).camelCase();
const values = setIn({ first_name: "" }, "scores[1].points", "-4");
try {
  schema.validateSync(values, { abortEarly: false });
} catch (error) {
  console.log(JSON.stringify(yupToFormErrors(error)));
}
console.log(
  JSON.stringify([values, getIn(values, "scores.1"), schema.describe()]),
);
