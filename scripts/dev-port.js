const { parseNumber } = require("office-addin-cli");
const { config } = require("../package.json");

/** The development server's port, from the setting that office-addin-debugging reads to wait for it. */
module.exports = function devPort({ npm_package_config_dev_server_port: given = config.dev_server_port }) {
  const problem = `dev_server_port in package.json is "${given}"; it must be a whole number from 1 to 65535.`;
  const port = parseNumber(given, problem);
  if (port !== Number(given) || !Number.isInteger(port) || port < 1 || port > 65_535)
    throw new Error(problem);
  return port;
};
