// An ESLint rule: each t() of the page names a message of the catalogue and gives its arguments.
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../../src/kijun/base/catalogue/", import.meta.url);
const catalogue = readdirSync(folder)
  .filter((name) => name.startsWith("page"))
  .map((name) => readFileSync(new URL(name, folder), "utf8"))
  .join("\n");
const sorted = (names) => [...new Set(names)].sort().join(", ");
const argumentsOf = new Map(
  [...catalogue.matchAll(/^\[(.+)\]\n((?:[^[#\n].*\n)*)/gm)].map(([, code, body]) => [
    code,
    sorted([...body.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => name)),
  ]),
);

export default {
  create: (context) => ({
    "CallExpression[callee.name='t']"(node) {
      const [code, values] = node.arguments;
      const wanted = argumentsOf.get(code.value);
      if (wanted === undefined) {
        context.report({ node, message: "the catalogue has no such message" });
      } else if (wanted !== sorted(values?.properties.map(({ key }) => key.name) ?? [])) {
        context.report({ node, message: `the message takes: ${wanted || "nothing"}` });
      }
    },
  }),
};
