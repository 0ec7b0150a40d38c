// Takes the manual's pictures again.
require("./load")("test/support/pictures.js").run();
