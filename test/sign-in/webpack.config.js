// Bundles the test pane as the real ones are, into the same page, under their names.
const HtmlPlugin = require("html-webpack-plugin");
const [addin] = require("../../webpack.config");

module.exports = {
  ...addin,
  entry: { "test-pane": "./test/sign-in/pane.ts" },
  // The names must differ from those of the built add-in's chunks, which are served beside these.
  output: { chunkFilename: "test-[name].js" },
  optimization: { minimize: false, concatenateModules: false },
  cache: false,
  plugins: ["word.html", "outlook.html"].map(
    (filename) => new HtmlPlugin({ filename, template: "src/ui/pane.html" }),
  ),
};
