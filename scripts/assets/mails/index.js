// The sample firm's inbox, by file name.
const { MESSAGES } = require("./messages");
const { eml } = require("./mime");

module.exports = Object.fromEntries(MESSAGES.map((message) => [`${message.id}.eml`, eml(message)]));
