const { readdirSync } = require("node:fs");
const { dirname, join, resolve } = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const MetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlPlugin = require("html-webpack-plugin");
const { browserslist } = require("./package.json");
const devPort = require("./scripts/dev-port");
const SitePlugin = require("./scripts/site-plugin");

/** The syntax of the oldest web views that the add-in supports. The minimizer lowers dependencies to it too. */
const TARGET = ["es2020", ...browserslist.map((view) => view.replace(" ", ""))];

module.exports = async (env, { mode }) => ({
  entry: {
    functions: "./src/functions/index.ts",
    taskpane: "./src/taskpane/index.ts",
    preview: "./src/preview/index.ts",
  },
  output: {
    path: resolve("dist"),
    clean: true,
    publicPath: "",
    // Excel caches functions.js by its address. The other names change with their content.
    filename: ({ chunk }) => (chunk.name === "functions" ? "functions.js" : "[name].[contenthash:8].js"),
    chunkFilename: "[name].[contenthash:8].js",
  },
  devtool: mode === "development" && "source-map",
  resolve: {
    extensions: [".ts", ".tsx", ".js"],
    // Its own entry is one CommonJS file, from which the unused decompositions cannot be dropped.
    alias: { "ml-matrix$": join(dirname(require.resolve("ml-matrix")), "src/index.js") },
  },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } }] },
  optimization: { minimizer: [new EsbuildPlugin({ target: TARGET, legalComments: "eof" })] },
  performance: false,
  stats: "errors-warnings",
  plugins: [
    new MetadataPlugin({
      output: "functions.json",
      input: readdirSync("src/functions").map((file) => `src/functions/${file}`),
    }),
    new SitePlugin(),
    // One page holds the pane and the functions: the shared runtime.
    new HtmlPlugin({
      filename: "taskpane.html",
      template: "src/taskpane/taskpane.html",
      chunks: ["functions", "taskpane"],
    }),
    new HtmlPlugin({ filename: "index.html", template: "src/preview/index.html", chunks: ["preview"] }),
    new CopyPlugin({ patterns: ["manifest.xml", "assets/*.png"] }),
  ],
  devServer: {
    host: "127.0.0.1",
    port: devPort(process.env),
    allowedHosts: ["localhost"],
    static: false,
    hot: false,
    client: false,
    webSocketServer: false,
    headers: { "Access-Control-Allow-Origin": "*" },
    server: {
      type: "https",
      options: env.WEBPACK_SERVE ? await require("office-addin-dev-certs").getHttpsServerOptions() : {},
    },
  },
});
