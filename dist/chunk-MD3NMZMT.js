import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  __commonJS,
  __glob,
  __require,
  __toESM
} from "./chunk-ZLRVVXF5.js";

// node_modules/commander/lib/error.js
var require_error = __commonJS({
  "node_modules/commander/lib/error.js"(exports) {
    var CommanderError2 = class extends Error {
      /**
       * Constructs the CommanderError class
       * @param {number} exitCode suggested exit code which could be used with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       */
      constructor(exitCode, code, message) {
        super(message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
        this.code = code;
        this.exitCode = exitCode;
        this.nestedError = void 0;
      }
    };
    var InvalidArgumentError2 = class extends CommanderError2 {
      /**
       * Constructs the InvalidArgumentError class
       * @param {string} [message] explanation of why argument is invalid
       */
      constructor(message) {
        super(1, "commander.invalidArgument", message);
        Error.captureStackTrace(this, this.constructor);
        this.name = this.constructor.name;
      }
    };
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
  }
});

// node_modules/commander/lib/argument.js
var require_argument = __commonJS({
  "node_modules/commander/lib/argument.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Argument2 = class {
      /**
       * Initialize a new command argument with the given name and description.
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @param {string} name
       * @param {string} [description]
       */
      constructor(name, description) {
        this.description = description || "";
        this.variadic = false;
        this.parseArg = void 0;
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.argChoices = void 0;
        switch (name[0]) {
          case "<":
            this.required = true;
            this._name = name.slice(1, -1);
            break;
          case "[":
            this.required = false;
            this._name = name.slice(1, -1);
            break;
          default:
            this.required = true;
            this._name = name;
            break;
        }
        if (this._name.endsWith("...")) {
          this.variadic = true;
          this._name = this._name.slice(0, -3);
        }
      }
      /**
       * Return argument name.
       *
       * @return {string}
       */
      name() {
        return this._name;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Argument}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Set the custom handler for processing CLI command arguments into argument values.
       *
       * @param {Function} [fn]
       * @return {Argument}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Only allow argument value to be one of choices.
       *
       * @param {string[]} values
       * @return {Argument}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Make argument required.
       *
       * @returns {Argument}
       */
      argRequired() {
        this.required = true;
        return this;
      }
      /**
       * Make argument optional.
       *
       * @returns {Argument}
       */
      argOptional() {
        this.required = false;
        return this;
      }
    };
    function humanReadableArgName(arg) {
      const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
      return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
    }
    exports.Argument = Argument2;
    exports.humanReadableArgName = humanReadableArgName;
  }
});

// node_modules/commander/lib/help.js
var require_help = __commonJS({
  "node_modules/commander/lib/help.js"(exports) {
    var { humanReadableArgName } = require_argument();
    var Help2 = class {
      constructor() {
        this.helpWidth = void 0;
        this.minWidthToWrap = 40;
        this.sortSubcommands = false;
        this.sortOptions = false;
        this.showGlobalOptions = false;
      }
      /**
       * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
       * and just before calling `formatHelp()`.
       *
       * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
       *
       * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
       */
      prepareContext(contextOptions) {
        this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
      }
      /**
       * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
       *
       * @param {Command} cmd
       * @returns {Command[]}
       */
      visibleCommands(cmd) {
        const visibleCommands = cmd.commands.filter((cmd2) => !cmd2._hidden);
        const helpCommand = cmd._getHelpCommand();
        if (helpCommand && !helpCommand._hidden) {
          visibleCommands.push(helpCommand);
        }
        if (this.sortSubcommands) {
          visibleCommands.sort((a, b) => {
            return a.name().localeCompare(b.name());
          });
        }
        return visibleCommands;
      }
      /**
       * Compare options for sort.
       *
       * @param {Option} a
       * @param {Option} b
       * @returns {number}
       */
      compareOptions(a, b) {
        const getSortKey = (option) => {
          return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
        };
        return getSortKey(a).localeCompare(getSortKey(b));
      }
      /**
       * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleOptions(cmd) {
        const visibleOptions = cmd.options.filter((option) => !option.hidden);
        const helpOption = cmd._getHelpOption();
        if (helpOption && !helpOption.hidden) {
          const removeShort = helpOption.short && cmd._findOption(helpOption.short);
          const removeLong = helpOption.long && cmd._findOption(helpOption.long);
          if (!removeShort && !removeLong) {
            visibleOptions.push(helpOption);
          } else if (helpOption.long && !removeLong) {
            visibleOptions.push(
              cmd.createOption(helpOption.long, helpOption.description)
            );
          } else if (helpOption.short && !removeShort) {
            visibleOptions.push(
              cmd.createOption(helpOption.short, helpOption.description)
            );
          }
        }
        if (this.sortOptions) {
          visibleOptions.sort(this.compareOptions);
        }
        return visibleOptions;
      }
      /**
       * Get an array of the visible global options. (Not including help.)
       *
       * @param {Command} cmd
       * @returns {Option[]}
       */
      visibleGlobalOptions(cmd) {
        if (!this.showGlobalOptions) return [];
        const globalOptions = [];
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          const visibleOptions = ancestorCmd.options.filter(
            (option) => !option.hidden
          );
          globalOptions.push(...visibleOptions);
        }
        if (this.sortOptions) {
          globalOptions.sort(this.compareOptions);
        }
        return globalOptions;
      }
      /**
       * Get an array of the arguments if any have a description.
       *
       * @param {Command} cmd
       * @returns {Argument[]}
       */
      visibleArguments(cmd) {
        if (cmd._argsDescription) {
          cmd.registeredArguments.forEach((argument) => {
            argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
          });
        }
        if (cmd.registeredArguments.find((argument) => argument.description)) {
          return cmd.registeredArguments;
        }
        return [];
      }
      /**
       * Get the command term to show in the list of subcommands.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandTerm(cmd) {
        const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
        return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + // simplistic check for non-help option
        (args ? " " + args : "");
      }
      /**
       * Get the option term to show in the list of options.
       *
       * @param {Option} option
       * @returns {string}
       */
      optionTerm(option) {
        return option.flags;
      }
      /**
       * Get the argument term to show in the list of arguments.
       *
       * @param {Argument} argument
       * @returns {string}
       */
      argumentTerm(argument) {
        return argument.name();
      }
      /**
       * Get the longest command term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestSubcommandTermLength(cmd, helper) {
        return helper.visibleCommands(cmd).reduce((max, command) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleSubcommandTerm(helper.subcommandTerm(command))
            )
          );
        }, 0);
      }
      /**
       * Get the longest option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestOptionTermLength(cmd, helper) {
        return helper.visibleOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest global option term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestGlobalOptionTermLength(cmd, helper) {
        return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
          return Math.max(
            max,
            this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option)))
          );
        }, 0);
      }
      /**
       * Get the longest argument term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      longestArgumentTermLength(cmd, helper) {
        return helper.visibleArguments(cmd).reduce((max, argument) => {
          return Math.max(
            max,
            this.displayWidth(
              helper.styleArgumentTerm(helper.argumentTerm(argument))
            )
          );
        }, 0);
      }
      /**
       * Get the command usage to be displayed at the top of the built-in help.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandUsage(cmd) {
        let cmdName = cmd._name;
        if (cmd._aliases[0]) {
          cmdName = cmdName + "|" + cmd._aliases[0];
        }
        let ancestorCmdNames = "";
        for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
          ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
        }
        return ancestorCmdNames + cmdName + " " + cmd.usage();
      }
      /**
       * Get the description for the command.
       *
       * @param {Command} cmd
       * @returns {string}
       */
      commandDescription(cmd) {
        return cmd.description();
      }
      /**
       * Get the subcommand summary to show in the list of subcommands.
       * (Fallback to description for backwards compatibility.)
       *
       * @param {Command} cmd
       * @returns {string}
       */
      subcommandDescription(cmd) {
        return cmd.summary() || cmd.description();
      }
      /**
       * Get the option description to show in the list of options.
       *
       * @param {Option} option
       * @return {string}
       */
      optionDescription(option) {
        const extraInfo = [];
        if (option.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (option.defaultValue !== void 0) {
          const showDefault = option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean";
          if (showDefault) {
            extraInfo.push(
              `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`
            );
          }
        }
        if (option.presetArg !== void 0 && option.optional) {
          extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
        }
        if (option.envVar !== void 0) {
          extraInfo.push(`env: ${option.envVar}`);
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (option.description) {
            return `${option.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return option.description;
      }
      /**
       * Get the argument description to show in the list of arguments.
       *
       * @param {Argument} argument
       * @return {string}
       */
      argumentDescription(argument) {
        const extraInfo = [];
        if (argument.argChoices) {
          extraInfo.push(
            // use stringify to match the display of the default value
            `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`
          );
        }
        if (argument.defaultValue !== void 0) {
          extraInfo.push(
            `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`
          );
        }
        if (extraInfo.length > 0) {
          const extraDescription = `(${extraInfo.join(", ")})`;
          if (argument.description) {
            return `${argument.description} ${extraDescription}`;
          }
          return extraDescription;
        }
        return argument.description;
      }
      /**
       * Format a list of items, given a heading and an array of formatted items.
       *
       * @param {string} heading
       * @param {string[]} items
       * @param {Help} helper
       * @returns string[]
       */
      formatItemList(heading, items, helper) {
        if (items.length === 0) return [];
        return [helper.styleTitle(heading), ...items, ""];
      }
      /**
       * Group items by their help group heading.
       *
       * @param {Command[] | Option[]} unsortedItems
       * @param {Command[] | Option[]} visibleItems
       * @param {Function} getGroup
       * @returns {Map<string, Command[] | Option[]>}
       */
      groupItems(unsortedItems, visibleItems, getGroup) {
        const result = /* @__PURE__ */ new Map();
        unsortedItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) result.set(group, []);
        });
        visibleItems.forEach((item) => {
          const group = getGroup(item);
          if (!result.has(group)) {
            result.set(group, []);
          }
          result.get(group).push(item);
        });
        return result;
      }
      /**
       * Generate the built-in help text.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {string}
       */
      formatHelp(cmd, helper) {
        const termWidth = helper.padWidth(cmd, helper);
        const helpWidth = helper.helpWidth ?? 80;
        function callFormatItem(term, description) {
          return helper.formatItem(term, termWidth, description, helper);
        }
        let output = [
          `${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`,
          ""
        ];
        const commandDescription = helper.commandDescription(cmd);
        if (commandDescription.length > 0) {
          output = output.concat([
            helper.boxWrap(
              helper.styleCommandDescription(commandDescription),
              helpWidth
            ),
            ""
          ]);
        }
        const argumentList = helper.visibleArguments(cmd).map((argument) => {
          return callFormatItem(
            helper.styleArgumentTerm(helper.argumentTerm(argument)),
            helper.styleArgumentDescription(helper.argumentDescription(argument))
          );
        });
        output = output.concat(
          this.formatItemList("Arguments:", argumentList, helper)
        );
        const optionGroups = this.groupItems(
          cmd.options,
          helper.visibleOptions(cmd),
          (option) => option.helpGroupHeading ?? "Options:"
        );
        optionGroups.forEach((options, group) => {
          const optionList = options.map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(this.formatItemList(group, optionList, helper));
        });
        if (helper.showGlobalOptions) {
          const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
            return callFormatItem(
              helper.styleOptionTerm(helper.optionTerm(option)),
              helper.styleOptionDescription(helper.optionDescription(option))
            );
          });
          output = output.concat(
            this.formatItemList("Global Options:", globalOptionList, helper)
          );
        }
        const commandGroups = this.groupItems(
          cmd.commands,
          helper.visibleCommands(cmd),
          (sub) => sub.helpGroup() || "Commands:"
        );
        commandGroups.forEach((commands, group) => {
          const commandList = commands.map((sub) => {
            return callFormatItem(
              helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
              helper.styleSubcommandDescription(helper.subcommandDescription(sub))
            );
          });
          output = output.concat(this.formatItemList(group, commandList, helper));
        });
        return output.join("\n");
      }
      /**
       * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
       *
       * @param {string} str
       * @returns {number}
       */
      displayWidth(str) {
        return stripColor(str).length;
      }
      /**
       * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
       *
       * @param {string} str
       * @returns {string}
       */
      styleTitle(str) {
        return str;
      }
      styleUsage(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word === "[command]") return this.styleSubcommandText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleCommandText(word);
        }).join(" ");
      }
      styleCommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleOptionDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleSubcommandDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleArgumentDescription(str) {
        return this.styleDescriptionText(str);
      }
      styleDescriptionText(str) {
        return str;
      }
      styleOptionTerm(str) {
        return this.styleOptionText(str);
      }
      styleSubcommandTerm(str) {
        return str.split(" ").map((word) => {
          if (word === "[options]") return this.styleOptionText(word);
          if (word[0] === "[" || word[0] === "<")
            return this.styleArgumentText(word);
          return this.styleSubcommandText(word);
        }).join(" ");
      }
      styleArgumentTerm(str) {
        return this.styleArgumentText(str);
      }
      styleOptionText(str) {
        return str;
      }
      styleArgumentText(str) {
        return str;
      }
      styleSubcommandText(str) {
        return str;
      }
      styleCommandText(str) {
        return str;
      }
      /**
       * Calculate the pad width from the maximum term length.
       *
       * @param {Command} cmd
       * @param {Help} helper
       * @returns {number}
       */
      padWidth(cmd, helper) {
        return Math.max(
          helper.longestOptionTermLength(cmd, helper),
          helper.longestGlobalOptionTermLength(cmd, helper),
          helper.longestSubcommandTermLength(cmd, helper),
          helper.longestArgumentTermLength(cmd, helper)
        );
      }
      /**
       * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
       *
       * @param {string} str
       * @returns {boolean}
       */
      preformatted(str) {
        return /\n[^\S\r\n]/.test(str);
      }
      /**
       * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
       *
       * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
       *   TTT  DDD DDDD
       *        DD DDD
       *
       * @param {string} term
       * @param {number} termWidth
       * @param {string} description
       * @param {Help} helper
       * @returns {string}
       */
      formatItem(term, termWidth, description, helper) {
        const itemIndent = 2;
        const itemIndentStr = " ".repeat(itemIndent);
        if (!description) return itemIndentStr + term;
        const paddedTerm = term.padEnd(
          termWidth + term.length - helper.displayWidth(term)
        );
        const spacerWidth = 2;
        const helpWidth = this.helpWidth ?? 80;
        const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
        let formattedDescription;
        if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) {
          formattedDescription = description;
        } else {
          const wrappedDescription = helper.boxWrap(description, remainingWidth);
          formattedDescription = wrappedDescription.replace(
            /\n/g,
            "\n" + " ".repeat(termWidth + spacerWidth)
          );
        }
        return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `
${itemIndentStr}`);
      }
      /**
       * Wrap a string at whitespace, preserving existing line breaks.
       * Wrapping is skipped if the width is less than `minWidthToWrap`.
       *
       * @param {string} str
       * @param {number} width
       * @returns {string}
       */
      boxWrap(str, width) {
        if (width < this.minWidthToWrap) return str;
        const rawLines = str.split(/\r\n|\n/);
        const chunkPattern = /[\s]*[^\s]+/g;
        const wrappedLines = [];
        rawLines.forEach((line) => {
          const chunks = line.match(chunkPattern);
          if (chunks === null) {
            wrappedLines.push("");
            return;
          }
          let sumChunks = [chunks.shift()];
          let sumWidth = this.displayWidth(sumChunks[0]);
          chunks.forEach((chunk) => {
            const visibleWidth = this.displayWidth(chunk);
            if (sumWidth + visibleWidth <= width) {
              sumChunks.push(chunk);
              sumWidth += visibleWidth;
              return;
            }
            wrappedLines.push(sumChunks.join(""));
            const nextChunk = chunk.trimStart();
            sumChunks = [nextChunk];
            sumWidth = this.displayWidth(nextChunk);
          });
          wrappedLines.push(sumChunks.join(""));
        });
        return wrappedLines.join("\n");
      }
    };
    function stripColor(str) {
      const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
      return str.replace(sgrPattern, "");
    }
    exports.Help = Help2;
    exports.stripColor = stripColor;
  }
});

// node_modules/commander/lib/option.js
var require_option = __commonJS({
  "node_modules/commander/lib/option.js"(exports) {
    var { InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var Option2 = class {
      /**
       * Initialize a new `Option` with the given `flags` and `description`.
       *
       * @param {string} flags
       * @param {string} [description]
       */
      constructor(flags, description) {
        this.flags = flags;
        this.description = description || "";
        this.required = flags.includes("<");
        this.optional = flags.includes("[");
        this.variadic = /\w\.\.\.[>\]]$/.test(flags);
        this.mandatory = false;
        const optionFlags = splitOptionFlags(flags);
        this.short = optionFlags.shortFlag;
        this.long = optionFlags.longFlag;
        this.negate = false;
        if (this.long) {
          this.negate = this.long.startsWith("--no-");
        }
        this.defaultValue = void 0;
        this.defaultValueDescription = void 0;
        this.presetArg = void 0;
        this.envVar = void 0;
        this.parseArg = void 0;
        this.hidden = false;
        this.argChoices = void 0;
        this.conflictsWith = [];
        this.implied = void 0;
        this.helpGroupHeading = void 0;
      }
      /**
       * Set the default value, and optionally supply the description to be displayed in the help.
       *
       * @param {*} value
       * @param {string} [description]
       * @return {Option}
       */
      default(value, description) {
        this.defaultValue = value;
        this.defaultValueDescription = description;
        return this;
      }
      /**
       * Preset to use when option used without option-argument, especially optional but also boolean and negated.
       * The custom processing (parseArg) is called.
       *
       * @example
       * new Option('--color').default('GREYSCALE').preset('RGB');
       * new Option('--donate [amount]').preset('20').argParser(parseFloat);
       *
       * @param {*} arg
       * @return {Option}
       */
      preset(arg) {
        this.presetArg = arg;
        return this;
      }
      /**
       * Add option name(s) that conflict with this option.
       * An error will be displayed if conflicting options are found during parsing.
       *
       * @example
       * new Option('--rgb').conflicts('cmyk');
       * new Option('--js').conflicts(['ts', 'jsx']);
       *
       * @param {(string | string[])} names
       * @return {Option}
       */
      conflicts(names) {
        this.conflictsWith = this.conflictsWith.concat(names);
        return this;
      }
      /**
       * Specify implied option values for when this option is set and the implied options are not.
       *
       * The custom processing (parseArg) is not called on the implied values.
       *
       * @example
       * program
       *   .addOption(new Option('--log', 'write logging information to file'))
       *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
       *
       * @param {object} impliedOptionValues
       * @return {Option}
       */
      implies(impliedOptionValues) {
        let newImplied = impliedOptionValues;
        if (typeof impliedOptionValues === "string") {
          newImplied = { [impliedOptionValues]: true };
        }
        this.implied = Object.assign(this.implied || {}, newImplied);
        return this;
      }
      /**
       * Set environment variable to check for option value.
       *
       * An environment variable is only used if when processed the current option value is
       * undefined, or the source of the current value is 'default' or 'config' or 'env'.
       *
       * @param {string} name
       * @return {Option}
       */
      env(name) {
        this.envVar = name;
        return this;
      }
      /**
       * Set the custom handler for processing CLI option arguments into option values.
       *
       * @param {Function} [fn]
       * @return {Option}
       */
      argParser(fn) {
        this.parseArg = fn;
        return this;
      }
      /**
       * Whether the option is mandatory and must have a value after parsing.
       *
       * @param {boolean} [mandatory=true]
       * @return {Option}
       */
      makeOptionMandatory(mandatory = true) {
        this.mandatory = !!mandatory;
        return this;
      }
      /**
       * Hide option in help.
       *
       * @param {boolean} [hide=true]
       * @return {Option}
       */
      hideHelp(hide = true) {
        this.hidden = !!hide;
        return this;
      }
      /**
       * @package
       */
      _collectValue(value, previous) {
        if (previous === this.defaultValue || !Array.isArray(previous)) {
          return [value];
        }
        previous.push(value);
        return previous;
      }
      /**
       * Only allow option value to be one of choices.
       *
       * @param {string[]} values
       * @return {Option}
       */
      choices(values) {
        this.argChoices = values.slice();
        this.parseArg = (arg, previous) => {
          if (!this.argChoices.includes(arg)) {
            throw new InvalidArgumentError2(
              `Allowed choices are ${this.argChoices.join(", ")}.`
            );
          }
          if (this.variadic) {
            return this._collectValue(arg, previous);
          }
          return arg;
        };
        return this;
      }
      /**
       * Return option name.
       *
       * @return {string}
       */
      name() {
        if (this.long) {
          return this.long.replace(/^--/, "");
        }
        return this.short.replace(/^-/, "");
      }
      /**
       * Return option name, in a camelcase format that can be used
       * as an object attribute key.
       *
       * @return {string}
       */
      attributeName() {
        if (this.negate) {
          return camelcase(this.name().replace(/^no-/, ""));
        }
        return camelcase(this.name());
      }
      /**
       * Set the help group heading.
       *
       * @param {string} heading
       * @return {Option}
       */
      helpGroup(heading) {
        this.helpGroupHeading = heading;
        return this;
      }
      /**
       * Check if `arg` matches the short or long flag.
       *
       * @param {string} arg
       * @return {boolean}
       * @package
       */
      is(arg) {
        return this.short === arg || this.long === arg;
      }
      /**
       * Return whether a boolean option.
       *
       * Options are one of boolean, negated, required argument, or optional argument.
       *
       * @return {boolean}
       * @package
       */
      isBoolean() {
        return !this.required && !this.optional && !this.negate;
      }
    };
    var DualOptions = class {
      /**
       * @param {Option[]} options
       */
      constructor(options) {
        this.positiveOptions = /* @__PURE__ */ new Map();
        this.negativeOptions = /* @__PURE__ */ new Map();
        this.dualOptions = /* @__PURE__ */ new Set();
        options.forEach((option) => {
          if (option.negate) {
            this.negativeOptions.set(option.attributeName(), option);
          } else {
            this.positiveOptions.set(option.attributeName(), option);
          }
        });
        this.negativeOptions.forEach((value, key) => {
          if (this.positiveOptions.has(key)) {
            this.dualOptions.add(key);
          }
        });
      }
      /**
       * Did the value come from the option, and not from possible matching dual option?
       *
       * @param {*} value
       * @param {Option} option
       * @returns {boolean}
       */
      valueFromOption(value, option) {
        const optionKey = option.attributeName();
        if (!this.dualOptions.has(optionKey)) return true;
        const preset = this.negativeOptions.get(optionKey).presetArg;
        const negativeValue = preset !== void 0 ? preset : false;
        return option.negate === (negativeValue === value);
      }
    };
    function camelcase(str) {
      return str.split("-").reduce((str2, word) => {
        return str2 + word[0].toUpperCase() + word.slice(1);
      });
    }
    function splitOptionFlags(flags) {
      let shortFlag;
      let longFlag;
      const shortFlagExp = /^-[^-]$/;
      const longFlagExp = /^--[^-]/;
      const flagParts = flags.split(/[ |,]+/).concat("guard");
      if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
      if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
      if (!shortFlag && shortFlagExp.test(flagParts[0]))
        shortFlag = flagParts.shift();
      if (!shortFlag && longFlagExp.test(flagParts[0])) {
        shortFlag = longFlag;
        longFlag = flagParts.shift();
      }
      if (flagParts[0].startsWith("-")) {
        const unsupportedFlag = flagParts[0];
        const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
        if (/^-[^-][^-]/.test(unsupportedFlag))
          throw new Error(
            `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`
          );
        if (shortFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many short flags`);
        if (longFlagExp.test(unsupportedFlag))
          throw new Error(`${baseError}
- too many long flags`);
        throw new Error(`${baseError}
- unrecognised flag format`);
      }
      if (shortFlag === void 0 && longFlag === void 0)
        throw new Error(
          `option creation failed due to no flags found in '${flags}'.`
        );
      return { shortFlag, longFlag };
    }
    exports.Option = Option2;
    exports.DualOptions = DualOptions;
  }
});

// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJS({
  "node_modules/commander/lib/suggestSimilar.js"(exports) {
    var maxDistance = 3;
    function editDistance(a, b) {
      if (Math.abs(a.length - b.length) > maxDistance)
        return Math.max(a.length, b.length);
      const d = [];
      for (let i = 0; i <= a.length; i++) {
        d[i] = [i];
      }
      for (let j = 0; j <= b.length; j++) {
        d[0][j] = j;
      }
      for (let j = 1; j <= b.length; j++) {
        for (let i = 1; i <= a.length; i++) {
          let cost = 1;
          if (a[i - 1] === b[j - 1]) {
            cost = 0;
          } else {
            cost = 1;
          }
          d[i][j] = Math.min(
            d[i - 1][j] + 1,
            // deletion
            d[i][j - 1] + 1,
            // insertion
            d[i - 1][j - 1] + cost
            // substitution
          );
          if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
            d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
          }
        }
      }
      return d[a.length][b.length];
    }
    function suggestSimilar(word, candidates) {
      if (!candidates || candidates.length === 0) return "";
      candidates = Array.from(new Set(candidates));
      const searchingOptions = word.startsWith("--");
      if (searchingOptions) {
        word = word.slice(2);
        candidates = candidates.map((candidate) => candidate.slice(2));
      }
      let similar = [];
      let bestDistance = maxDistance;
      const minSimilarity = 0.4;
      candidates.forEach((candidate) => {
        if (candidate.length <= 1) return;
        const distance = editDistance(word, candidate);
        const length = Math.max(word.length, candidate.length);
        const similarity = (length - distance) / length;
        if (similarity > minSimilarity) {
          if (distance < bestDistance) {
            bestDistance = distance;
            similar = [candidate];
          } else if (distance === bestDistance) {
            similar.push(candidate);
          }
        }
      });
      similar.sort((a, b) => a.localeCompare(b));
      if (searchingOptions) {
        similar = similar.map((candidate) => `--${candidate}`);
      }
      if (similar.length > 1) {
        return `
(Did you mean one of ${similar.join(", ")}?)`;
      }
      if (similar.length === 1) {
        return `
(Did you mean ${similar[0]}?)`;
      }
      return "";
    }
    exports.suggestSimilar = suggestSimilar;
  }
});

// node_modules/commander/lib/command.js
var require_command = __commonJS({
  "node_modules/commander/lib/command.js"(exports) {
    var EventEmitter = __require("node:events").EventEmitter;
    var childProcess = __require("node:child_process");
    var path = __require("node:path");
    var fs = __require("node:fs");
    var process2 = __require("node:process");
    var { Argument: Argument2, humanReadableArgName } = require_argument();
    var { CommanderError: CommanderError2 } = require_error();
    var { Help: Help2, stripColor } = require_help();
    var { Option: Option2, DualOptions } = require_option();
    var { suggestSimilar } = require_suggestSimilar();
    var Command2 = class _Command extends EventEmitter {
      /**
       * Initialize a new `Command`.
       *
       * @param {string} [name]
       */
      constructor(name) {
        super();
        this.commands = [];
        this.options = [];
        this.parent = null;
        this._allowUnknownOption = false;
        this._allowExcessArguments = false;
        this.registeredArguments = [];
        this._args = this.registeredArguments;
        this.args = [];
        this.rawArgs = [];
        this.processedArgs = [];
        this._scriptPath = null;
        this._name = name || "";
        this._optionValues = {};
        this._optionValueSources = {};
        this._storeOptionsAsProperties = false;
        this._actionHandler = null;
        this._executableHandler = false;
        this._executableFile = null;
        this._executableDir = null;
        this._defaultCommandName = null;
        this._exitCallback = null;
        this._aliases = [];
        this._combineFlagAndOptionalValue = true;
        this._description = "";
        this._summary = "";
        this._argsDescription = void 0;
        this._enablePositionalOptions = false;
        this._passThroughOptions = false;
        this._lifeCycleHooks = {};
        this._showHelpAfterError = false;
        this._showSuggestionAfterError = true;
        this._savedState = null;
        this._outputConfiguration = {
          writeOut: (str) => process2.stdout.write(str),
          writeErr: (str) => process2.stderr.write(str),
          outputError: (str, write) => write(str),
          getOutHelpWidth: () => process2.stdout.isTTY ? process2.stdout.columns : void 0,
          getErrHelpWidth: () => process2.stderr.isTTY ? process2.stderr.columns : void 0,
          getOutHasColors: () => useColor2() ?? (process2.stdout.isTTY && process2.stdout.hasColors?.()),
          getErrHasColors: () => useColor2() ?? (process2.stderr.isTTY && process2.stderr.hasColors?.()),
          stripColor: (str) => stripColor(str)
        };
        this._hidden = false;
        this._helpOption = void 0;
        this._addImplicitHelpCommand = void 0;
        this._helpCommand = void 0;
        this._helpConfiguration = {};
        this._helpGroupHeading = void 0;
        this._defaultCommandGroup = void 0;
        this._defaultOptionGroup = void 0;
      }
      /**
       * Copy settings that are useful to have in common across root command and subcommands.
       *
       * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
       *
       * @param {Command} sourceCommand
       * @return {Command} `this` command for chaining
       */
      copyInheritedSettings(sourceCommand) {
        this._outputConfiguration = sourceCommand._outputConfiguration;
        this._helpOption = sourceCommand._helpOption;
        this._helpCommand = sourceCommand._helpCommand;
        this._helpConfiguration = sourceCommand._helpConfiguration;
        this._exitCallback = sourceCommand._exitCallback;
        this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
        this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
        this._allowExcessArguments = sourceCommand._allowExcessArguments;
        this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
        this._showHelpAfterError = sourceCommand._showHelpAfterError;
        this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
        return this;
      }
      /**
       * @returns {Command[]}
       * @private
       */
      _getCommandAndAncestors() {
        const result = [];
        for (let command = this; command; command = command.parent) {
          result.push(command);
        }
        return result;
      }
      /**
       * Define a command.
       *
       * There are two styles of command: pay attention to where to put the description.
       *
       * @example
       * // Command implemented using action handler (description is supplied separately to `.command`)
       * program
       *   .command('clone <source> [destination]')
       *   .description('clone a repository into a newly created directory')
       *   .action((source, destination) => {
       *     console.log('clone command called');
       *   });
       *
       * // Command implemented using separate executable file (description is second parameter to `.command`)
       * program
       *   .command('start <service>', 'start named service')
       *   .command('stop [service]', 'stop named service, or all if no name supplied');
       *
       * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
       * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
       * @param {object} [execOpts] - configuration options (for executable)
       * @return {Command} returns new command for action handler, or `this` for executable command
       */
      command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
        let desc = actionOptsOrExecDesc;
        let opts = execOpts;
        if (typeof desc === "object" && desc !== null) {
          opts = desc;
          desc = null;
        }
        opts = opts || {};
        const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const cmd = this.createCommand(name);
        if (desc) {
          cmd.description(desc);
          cmd._executableHandler = true;
        }
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        cmd._hidden = !!(opts.noHelp || opts.hidden);
        cmd._executableFile = opts.executableFile || null;
        if (args) cmd.arguments(args);
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd.copyInheritedSettings(this);
        if (desc) return this;
        return cmd;
      }
      /**
       * Factory routine to create a new unattached command.
       *
       * See .command() for creating an attached subcommand, which uses this routine to
       * create the command. You can override createCommand to customise subcommands.
       *
       * @param {string} [name]
       * @return {Command} new command
       */
      createCommand(name) {
        return new _Command(name);
      }
      /**
       * You can customise the help with a subclass of Help by overriding createHelp,
       * or by overriding Help properties using configureHelp().
       *
       * @return {Help}
       */
      createHelp() {
        return Object.assign(new Help2(), this.configureHelp());
      }
      /**
       * You can customise the help by overriding Help properties using configureHelp(),
       * or with a subclass of Help by overriding createHelp().
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureHelp(configuration) {
        if (configuration === void 0) return this._helpConfiguration;
        this._helpConfiguration = configuration;
        return this;
      }
      /**
       * The default output goes to stdout and stderr. You can customise this for special
       * applications. You can also customise the display of errors by overriding outputError.
       *
       * The configuration properties are all functions:
       *
       *     // change how output being written, defaults to stdout and stderr
       *     writeOut(str)
       *     writeErr(str)
       *     // change how output being written for errors, defaults to writeErr
       *     outputError(str, write) // used for displaying errors and not used for displaying help
       *     // specify width for wrapping help
       *     getOutHelpWidth()
       *     getErrHelpWidth()
       *     // color support, currently only used with Help
       *     getOutHasColors()
       *     getErrHasColors()
       *     stripColor() // used to remove ANSI escape codes if output does not have colors
       *
       * @param {object} [configuration] - configuration options
       * @return {(Command | object)} `this` command for chaining, or stored configuration
       */
      configureOutput(configuration) {
        if (configuration === void 0) return this._outputConfiguration;
        this._outputConfiguration = {
          ...this._outputConfiguration,
          ...configuration
        };
        return this;
      }
      /**
       * Display the help or a custom message after an error occurs.
       *
       * @param {(boolean|string)} [displayHelp]
       * @return {Command} `this` command for chaining
       */
      showHelpAfterError(displayHelp = true) {
        if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
        this._showHelpAfterError = displayHelp;
        return this;
      }
      /**
       * Display suggestion of similar commands for unknown commands, or options for unknown options.
       *
       * @param {boolean} [displaySuggestion]
       * @return {Command} `this` command for chaining
       */
      showSuggestionAfterError(displaySuggestion = true) {
        this._showSuggestionAfterError = !!displaySuggestion;
        return this;
      }
      /**
       * Add a prepared subcommand.
       *
       * See .command() for creating an attached subcommand which inherits settings from its parent.
       *
       * @param {Command} cmd - new subcommand
       * @param {object} [opts] - configuration options
       * @return {Command} `this` command for chaining
       */
      addCommand(cmd, opts) {
        if (!cmd._name) {
          throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
        }
        opts = opts || {};
        if (opts.isDefault) this._defaultCommandName = cmd._name;
        if (opts.noHelp || opts.hidden) cmd._hidden = true;
        this._registerCommand(cmd);
        cmd.parent = this;
        cmd._checkForBrokenPassThrough();
        return this;
      }
      /**
       * Factory routine to create a new unattached argument.
       *
       * See .argument() for creating an attached argument, which uses this routine to
       * create the argument. You can override createArgument to return a custom argument.
       *
       * @param {string} name
       * @param {string} [description]
       * @return {Argument} new argument
       */
      createArgument(name, description) {
        return new Argument2(name, description);
      }
      /**
       * Define argument syntax for command.
       *
       * The default is that the argument is required, and you can explicitly
       * indicate this with <> around the name. Put [] around the name for an optional argument.
       *
       * @example
       * program.argument('<input-file>');
       * program.argument('[output-file]');
       *
       * @param {string} name
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom argument processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      argument(name, description, parseArg, defaultValue) {
        const argument = this.createArgument(name, description);
        if (typeof parseArg === "function") {
          argument.default(defaultValue).argParser(parseArg);
        } else {
          argument.default(parseArg);
        }
        this.addArgument(argument);
        return this;
      }
      /**
       * Define argument syntax for command, adding multiple at once (without descriptions).
       *
       * See also .argument().
       *
       * @example
       * program.arguments('<cmd> [env]');
       *
       * @param {string} names
       * @return {Command} `this` command for chaining
       */
      arguments(names) {
        names.trim().split(/ +/).forEach((detail) => {
          this.argument(detail);
        });
        return this;
      }
      /**
       * Define argument syntax for command, adding a prepared argument.
       *
       * @param {Argument} argument
       * @return {Command} `this` command for chaining
       */
      addArgument(argument) {
        const previousArgument = this.registeredArguments.slice(-1)[0];
        if (previousArgument?.variadic) {
          throw new Error(
            `only the last argument can be variadic '${previousArgument.name()}'`
          );
        }
        if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) {
          throw new Error(
            `a default value for a required argument is never used: '${argument.name()}'`
          );
        }
        this.registeredArguments.push(argument);
        return this;
      }
      /**
       * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
       *
       * @example
       *    program.helpCommand('help [cmd]');
       *    program.helpCommand('help [cmd]', 'show help');
       *    program.helpCommand(false); // suppress default help command
       *    program.helpCommand(true); // add help command even if no subcommands
       *
       * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
       * @param {string} [description] - custom description
       * @return {Command} `this` command for chaining
       */
      helpCommand(enableOrNameAndArgs, description) {
        if (typeof enableOrNameAndArgs === "boolean") {
          this._addImplicitHelpCommand = enableOrNameAndArgs;
          if (enableOrNameAndArgs && this._defaultCommandGroup) {
            this._initCommandGroup(this._getHelpCommand());
          }
          return this;
        }
        const nameAndArgs = enableOrNameAndArgs ?? "help [command]";
        const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
        const helpDescription = description ?? "display help for command";
        const helpCommand = this.createCommand(helpName);
        helpCommand.helpOption(false);
        if (helpArgs) helpCommand.arguments(helpArgs);
        if (helpDescription) helpCommand.description(helpDescription);
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Add prepared custom help command.
       *
       * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
       * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
       * @return {Command} `this` command for chaining
       */
      addHelpCommand(helpCommand, deprecatedDescription) {
        if (typeof helpCommand !== "object") {
          this.helpCommand(helpCommand, deprecatedDescription);
          return this;
        }
        this._addImplicitHelpCommand = true;
        this._helpCommand = helpCommand;
        this._initCommandGroup(helpCommand);
        return this;
      }
      /**
       * Lazy create help command.
       *
       * @return {(Command|null)}
       * @package
       */
      _getHelpCommand() {
        const hasImplicitHelpCommand = this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"));
        if (hasImplicitHelpCommand) {
          if (this._helpCommand === void 0) {
            this.helpCommand(void 0, void 0);
          }
          return this._helpCommand;
        }
        return null;
      }
      /**
       * Add hook for life cycle event.
       *
       * @param {string} event
       * @param {Function} listener
       * @return {Command} `this` command for chaining
       */
      hook(event, listener) {
        const allowedValues = ["preSubcommand", "preAction", "postAction"];
        if (!allowedValues.includes(event)) {
          throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        if (this._lifeCycleHooks[event]) {
          this._lifeCycleHooks[event].push(listener);
        } else {
          this._lifeCycleHooks[event] = [listener];
        }
        return this;
      }
      /**
       * Register callback to use as replacement for calling process.exit.
       *
       * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
       * @return {Command} `this` command for chaining
       */
      exitOverride(fn) {
        if (fn) {
          this._exitCallback = fn;
        } else {
          this._exitCallback = (err) => {
            if (err.code !== "commander.executeSubCommandAsync") {
              throw err;
            } else {
            }
          };
        }
        return this;
      }
      /**
       * Call process.exit, and _exitCallback if defined.
       *
       * @param {number} exitCode exit code for using with process.exit
       * @param {string} code an id string representing the error
       * @param {string} message human-readable description of the error
       * @return never
       * @private
       */
      _exit(exitCode, code, message) {
        if (this._exitCallback) {
          this._exitCallback(new CommanderError2(exitCode, code, message));
        }
        process2.exit(exitCode);
      }
      /**
       * Register callback `fn` for the command.
       *
       * @example
       * program
       *   .command('serve')
       *   .description('start service')
       *   .action(function() {
       *      // do work here
       *   });
       *
       * @param {Function} fn
       * @return {Command} `this` command for chaining
       */
      action(fn) {
        const listener = (args) => {
          const expectedArgsCount = this.registeredArguments.length;
          const actionArgs = args.slice(0, expectedArgsCount);
          if (this._storeOptionsAsProperties) {
            actionArgs[expectedArgsCount] = this;
          } else {
            actionArgs[expectedArgsCount] = this.opts();
          }
          actionArgs.push(this);
          return fn.apply(this, actionArgs);
        };
        this._actionHandler = listener;
        return this;
      }
      /**
       * Factory routine to create a new unattached option.
       *
       * See .option() for creating an attached option, which uses this routine to
       * create the option. You can override createOption to return a custom option.
       *
       * @param {string} flags
       * @param {string} [description]
       * @return {Option} new option
       */
      createOption(flags, description) {
        return new Option2(flags, description);
      }
      /**
       * Wrap parseArgs to catch 'commander.invalidArgument'.
       *
       * @param {(Option | Argument)} target
       * @param {string} value
       * @param {*} previous
       * @param {string} invalidArgumentMessage
       * @private
       */
      _callParseArg(target, value, previous, invalidArgumentMessage) {
        try {
          return target.parseArg(value, previous);
        } catch (err) {
          if (err.code === "commander.invalidArgument") {
            const message = `${invalidArgumentMessage} ${err.message}`;
            this.error(message, { exitCode: err.exitCode, code: err.code });
          }
          throw err;
        }
      }
      /**
       * Check for option flag conflicts.
       * Register option if no conflicts found, or throw on conflict.
       *
       * @param {Option} option
       * @private
       */
      _registerOption(option) {
        const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
        if (matchingOption) {
          const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
          throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
        }
        this._initOptionGroup(option);
        this.options.push(option);
      }
      /**
       * Check for command name and alias conflicts with existing commands.
       * Register command if no conflicts found, or throw on conflict.
       *
       * @param {Command} command
       * @private
       */
      _registerCommand(command) {
        const knownBy = (cmd) => {
          return [cmd.name()].concat(cmd.aliases());
        };
        const alreadyUsed = knownBy(command).find(
          (name) => this._findCommand(name)
        );
        if (alreadyUsed) {
          const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
          const newCmd = knownBy(command).join("|");
          throw new Error(
            `cannot add command '${newCmd}' as already have command '${existingCmd}'`
          );
        }
        this._initCommandGroup(command);
        this.commands.push(command);
      }
      /**
       * Add an option.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addOption(option) {
        this._registerOption(option);
        const oname = option.name();
        const name = option.attributeName();
        if (option.negate) {
          const positiveLongFlag = option.long.replace(/^--no-/, "--");
          if (!this._findOption(positiveLongFlag)) {
            this.setOptionValueWithSource(
              name,
              option.defaultValue === void 0 ? true : option.defaultValue,
              "default"
            );
          }
        } else if (option.defaultValue !== void 0) {
          this.setOptionValueWithSource(name, option.defaultValue, "default");
        }
        const handleOptionValue = (val, invalidValueMessage, valueSource) => {
          if (val == null && option.presetArg !== void 0) {
            val = option.presetArg;
          }
          const oldValue = this.getOptionValue(name);
          if (val !== null && option.parseArg) {
            val = this._callParseArg(option, val, oldValue, invalidValueMessage);
          } else if (val !== null && option.variadic) {
            val = option._collectValue(val, oldValue);
          }
          if (val == null) {
            if (option.negate) {
              val = false;
            } else if (option.isBoolean() || option.optional) {
              val = true;
            } else {
              val = "";
            }
          }
          this.setOptionValueWithSource(name, val, valueSource);
        };
        this.on("option:" + oname, (val) => {
          const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
          handleOptionValue(val, invalidValueMessage, "cli");
        });
        if (option.envVar) {
          this.on("optionEnv:" + oname, (val) => {
            const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
            handleOptionValue(val, invalidValueMessage, "env");
          });
        }
        return this;
      }
      /**
       * Internal implementation shared by .option() and .requiredOption()
       *
       * @return {Command} `this` command for chaining
       * @private
       */
      _optionEx(config, flags, description, fn, defaultValue) {
        if (typeof flags === "object" && flags instanceof Option2) {
          throw new Error(
            "To add an Option object use addOption() instead of option() or requiredOption()"
          );
        }
        const option = this.createOption(flags, description);
        option.makeOptionMandatory(!!config.mandatory);
        if (typeof fn === "function") {
          option.default(defaultValue).argParser(fn);
        } else if (fn instanceof RegExp) {
          const regex = fn;
          fn = (val, def) => {
            const m = regex.exec(val);
            return m ? m[0] : def;
          };
          option.default(defaultValue).argParser(fn);
        } else {
          option.default(fn);
        }
        return this.addOption(option);
      }
      /**
       * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
       * option-argument is indicated by `<>` and an optional option-argument by `[]`.
       *
       * See the README for more details, and see also addOption() and requiredOption().
       *
       * @example
       * program
       *     .option('-p, --pepper', 'add pepper')
       *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
       *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
       *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      option(flags, description, parseArg, defaultValue) {
        return this._optionEx({}, flags, description, parseArg, defaultValue);
      }
      /**
       * Add a required option which must have a value after parsing. This usually means
       * the option must be specified on the command line. (Otherwise the same as .option().)
       *
       * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
       *
       * @param {string} flags
       * @param {string} [description]
       * @param {(Function|*)} [parseArg] - custom option processing function or default value
       * @param {*} [defaultValue]
       * @return {Command} `this` command for chaining
       */
      requiredOption(flags, description, parseArg, defaultValue) {
        return this._optionEx(
          { mandatory: true },
          flags,
          description,
          parseArg,
          defaultValue
        );
      }
      /**
       * Alter parsing of short flags with optional values.
       *
       * @example
       * // for `.option('-f,--flag [value]'):
       * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
       * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
       *
       * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
       * @return {Command} `this` command for chaining
       */
      combineFlagAndOptionalValue(combine = true) {
        this._combineFlagAndOptionalValue = !!combine;
        return this;
      }
      /**
       * Allow unknown options on the command line.
       *
       * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
       * @return {Command} `this` command for chaining
       */
      allowUnknownOption(allowUnknown = true) {
        this._allowUnknownOption = !!allowUnknown;
        return this;
      }
      /**
       * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
       *
       * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
       * @return {Command} `this` command for chaining
       */
      allowExcessArguments(allowExcess = true) {
        this._allowExcessArguments = !!allowExcess;
        return this;
      }
      /**
       * Enable positional options. Positional means global options are specified before subcommands which lets
       * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
       * The default behaviour is non-positional and global options may appear anywhere on the command line.
       *
       * @param {boolean} [positional]
       * @return {Command} `this` command for chaining
       */
      enablePositionalOptions(positional = true) {
        this._enablePositionalOptions = !!positional;
        return this;
      }
      /**
       * Pass through options that come after command-arguments rather than treat them as command-options,
       * so actual command-options come before command-arguments. Turning this on for a subcommand requires
       * positional options to have been enabled on the program (parent commands).
       * The default behaviour is non-positional and options may appear before or after command-arguments.
       *
       * @param {boolean} [passThrough] for unknown options.
       * @return {Command} `this` command for chaining
       */
      passThroughOptions(passThrough = true) {
        this._passThroughOptions = !!passThrough;
        this._checkForBrokenPassThrough();
        return this;
      }
      /**
       * @private
       */
      _checkForBrokenPassThrough() {
        if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) {
          throw new Error(
            `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`
          );
        }
      }
      /**
       * Whether to store option values as properties on command object,
       * or store separately (specify false). In both cases the option values can be accessed using .opts().
       *
       * @param {boolean} [storeAsProperties=true]
       * @return {Command} `this` command for chaining
       */
      storeOptionsAsProperties(storeAsProperties = true) {
        if (this.options.length) {
          throw new Error("call .storeOptionsAsProperties() before adding options");
        }
        if (Object.keys(this._optionValues).length) {
          throw new Error(
            "call .storeOptionsAsProperties() before setting option values"
          );
        }
        this._storeOptionsAsProperties = !!storeAsProperties;
        return this;
      }
      /**
       * Retrieve option value.
       *
       * @param {string} key
       * @return {object} value
       */
      getOptionValue(key) {
        if (this._storeOptionsAsProperties) {
          return this[key];
        }
        return this._optionValues[key];
      }
      /**
       * Store option value.
       *
       * @param {string} key
       * @param {object} value
       * @return {Command} `this` command for chaining
       */
      setOptionValue(key, value) {
        return this.setOptionValueWithSource(key, value, void 0);
      }
      /**
       * Store option value and where the value came from.
       *
       * @param {string} key
       * @param {object} value
       * @param {string} source - expected values are default/config/env/cli/implied
       * @return {Command} `this` command for chaining
       */
      setOptionValueWithSource(key, value, source) {
        if (this._storeOptionsAsProperties) {
          this[key] = value;
        } else {
          this._optionValues[key] = value;
        }
        this._optionValueSources[key] = source;
        return this;
      }
      /**
       * Get source of option value.
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSource(key) {
        return this._optionValueSources[key];
      }
      /**
       * Get source of option value. See also .optsWithGlobals().
       * Expected values are default | config | env | cli | implied
       *
       * @param {string} key
       * @return {string}
       */
      getOptionValueSourceWithGlobals(key) {
        let source;
        this._getCommandAndAncestors().forEach((cmd) => {
          if (cmd.getOptionValueSource(key) !== void 0) {
            source = cmd.getOptionValueSource(key);
          }
        });
        return source;
      }
      /**
       * Get user arguments from implied or explicit arguments.
       * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
       *
       * @private
       */
      _prepareUserArgs(argv, parseOptions) {
        if (argv !== void 0 && !Array.isArray(argv)) {
          throw new Error("first parameter to parse must be array or undefined");
        }
        parseOptions = parseOptions || {};
        if (argv === void 0 && parseOptions.from === void 0) {
          if (process2.versions?.electron) {
            parseOptions.from = "electron";
          }
          const execArgv = process2.execArgv ?? [];
          if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) {
            parseOptions.from = "eval";
          }
        }
        if (argv === void 0) {
          argv = process2.argv;
        }
        this.rawArgs = argv.slice();
        let userArgs;
        switch (parseOptions.from) {
          case void 0:
          case "node":
            this._scriptPath = argv[1];
            userArgs = argv.slice(2);
            break;
          case "electron":
            if (process2.defaultApp) {
              this._scriptPath = argv[1];
              userArgs = argv.slice(2);
            } else {
              userArgs = argv.slice(1);
            }
            break;
          case "user":
            userArgs = argv.slice(0);
            break;
          case "eval":
            userArgs = argv.slice(1);
            break;
          default:
            throw new Error(
              `unexpected parse option { from: '${parseOptions.from}' }`
            );
        }
        if (!this._name && this._scriptPath)
          this.nameFromFilename(this._scriptPath);
        this._name = this._name || "program";
        return userArgs;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Use parseAsync instead of parse if any of your action handlers are async.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * program.parse(); // parse process.argv and auto-detect electron and special node flags
       * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
       * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv] - optional, defaults to process.argv
       * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
       * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
       * @return {Command} `this` command for chaining
       */
      parse(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        this._parseCommand([], userArgs);
        return this;
      }
      /**
       * Parse `argv`, setting options and invoking commands when defined.
       *
       * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
       *
       * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
       * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
       * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
       * - `'user'`: just user arguments
       *
       * @example
       * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
       * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
       * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
       *
       * @param {string[]} [argv]
       * @param {object} [parseOptions]
       * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
       * @return {Promise}
       */
      async parseAsync(argv, parseOptions) {
        this._prepareForParse();
        const userArgs = this._prepareUserArgs(argv, parseOptions);
        await this._parseCommand([], userArgs);
        return this;
      }
      _prepareForParse() {
        if (this._savedState === null) {
          this.saveStateBeforeParse();
        } else {
          this.restoreStateBeforeParse();
        }
      }
      /**
       * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state saved.
       */
      saveStateBeforeParse() {
        this._savedState = {
          // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
          _name: this._name,
          // option values before parse have default values (including false for negated options)
          // shallow clones
          _optionValues: { ...this._optionValues },
          _optionValueSources: { ...this._optionValueSources }
        };
      }
      /**
       * Restore state before parse for calls after the first.
       * Not usually called directly, but available for subclasses to save their custom state.
       *
       * This is called in a lazy way. Only commands used in parsing chain will have state restored.
       */
      restoreStateBeforeParse() {
        if (this._storeOptionsAsProperties)
          throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
        this._name = this._savedState._name;
        this._scriptPath = null;
        this.rawArgs = [];
        this._optionValues = { ...this._savedState._optionValues };
        this._optionValueSources = { ...this._savedState._optionValueSources };
        this.args = [];
        this.processedArgs = [];
      }
      /**
       * Throw if expected executable is missing. Add lots of help for author.
       *
       * @param {string} executableFile
       * @param {string} executableDir
       * @param {string} subcommandName
       */
      _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
        if (fs.existsSync(executableFile)) return;
        const executableDirMessage = executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory";
        const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
        throw new Error(executableMissing);
      }
      /**
       * Execute a sub-command executable.
       *
       * @private
       */
      _executeSubCommand(subcommand, args) {
        args = args.slice();
        let launchWithNode = false;
        const sourceExt = [".js", ".ts", ".tsx", ".mjs", ".cjs"];
        function findFile(baseDir, baseName) {
          const localBin = path.resolve(baseDir, baseName);
          if (fs.existsSync(localBin)) return localBin;
          if (sourceExt.includes(path.extname(baseName))) return void 0;
          const foundExt = sourceExt.find(
            (ext) => fs.existsSync(`${localBin}${ext}`)
          );
          if (foundExt) return `${localBin}${foundExt}`;
          return void 0;
        }
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
        let executableDir = this._executableDir || "";
        if (this._scriptPath) {
          let resolvedScriptPath;
          try {
            resolvedScriptPath = fs.realpathSync(this._scriptPath);
          } catch {
            resolvedScriptPath = this._scriptPath;
          }
          executableDir = path.resolve(
            path.dirname(resolvedScriptPath),
            executableDir
          );
        }
        if (executableDir) {
          let localFile = findFile(executableDir, executableFile);
          if (!localFile && !subcommand._executableFile && this._scriptPath) {
            const legacyName = path.basename(
              this._scriptPath,
              path.extname(this._scriptPath)
            );
            if (legacyName !== this._name) {
              localFile = findFile(
                executableDir,
                `${legacyName}-${subcommand._name}`
              );
            }
          }
          executableFile = localFile || executableFile;
        }
        launchWithNode = sourceExt.includes(path.extname(executableFile));
        let proc;
        if (process2.platform !== "win32") {
          if (launchWithNode) {
            args.unshift(executableFile);
            args = incrementNodeInspectorPort(process2.execArgv).concat(args);
            proc = childProcess.spawn(process2.argv[0], args, { stdio: "inherit" });
          } else {
            proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
          }
        } else {
          this._checkForMissingExecutable(
            executableFile,
            executableDir,
            subcommand._name
          );
          args.unshift(executableFile);
          args = incrementNodeInspectorPort(process2.execArgv).concat(args);
          proc = childProcess.spawn(process2.execPath, args, { stdio: "inherit" });
        }
        if (!proc.killed) {
          const signals = ["SIGUSR1", "SIGUSR2", "SIGTERM", "SIGINT", "SIGHUP"];
          signals.forEach((signal) => {
            process2.on(signal, () => {
              if (proc.killed === false && proc.exitCode === null) {
                proc.kill(signal);
              }
            });
          });
        }
        const exitCallback = this._exitCallback;
        proc.on("close", (code) => {
          code = code ?? 1;
          if (!exitCallback) {
            process2.exit(code);
          } else {
            exitCallback(
              new CommanderError2(
                code,
                "commander.executeSubCommandAsync",
                "(close)"
              )
            );
          }
        });
        proc.on("error", (err) => {
          if (err.code === "ENOENT") {
            this._checkForMissingExecutable(
              executableFile,
              executableDir,
              subcommand._name
            );
          } else if (err.code === "EACCES") {
            throw new Error(`'${executableFile}' not executable`);
          }
          if (!exitCallback) {
            process2.exit(1);
          } else {
            const wrappedError = new CommanderError2(
              1,
              "commander.executeSubCommandAsync",
              "(error)"
            );
            wrappedError.nestedError = err;
            exitCallback(wrappedError);
          }
        });
        this.runningCommand = proc;
      }
      /**
       * @private
       */
      _dispatchSubcommand(commandName, operands, unknown) {
        const subCommand = this._findCommand(commandName);
        if (!subCommand) this.help({ error: true });
        subCommand._prepareForParse();
        let promiseChain;
        promiseChain = this._chainOrCallSubCommandHook(
          promiseChain,
          subCommand,
          "preSubcommand"
        );
        promiseChain = this._chainOrCall(promiseChain, () => {
          if (subCommand._executableHandler) {
            this._executeSubCommand(subCommand, operands.concat(unknown));
          } else {
            return subCommand._parseCommand(operands, unknown);
          }
        });
        return promiseChain;
      }
      /**
       * Invoke help directly if possible, or dispatch if necessary.
       * e.g. help foo
       *
       * @private
       */
      _dispatchHelpCommand(subcommandName) {
        if (!subcommandName) {
          this.help();
        }
        const subCommand = this._findCommand(subcommandName);
        if (subCommand && !subCommand._executableHandler) {
          subCommand.help();
        }
        return this._dispatchSubcommand(
          subcommandName,
          [],
          [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]
        );
      }
      /**
       * Check this.args against expected this.registeredArguments.
       *
       * @private
       */
      _checkNumberOfArguments() {
        this.registeredArguments.forEach((arg, i) => {
          if (arg.required && this.args[i] == null) {
            this.missingArgument(arg.name());
          }
        });
        if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) {
          return;
        }
        if (this.args.length > this.registeredArguments.length) {
          this._excessArguments(this.args);
        }
      }
      /**
       * Process this.args using this.registeredArguments and save as this.processedArgs!
       *
       * @private
       */
      _processArguments() {
        const myParseArg = (argument, value, previous) => {
          let parsedValue = value;
          if (value !== null && argument.parseArg) {
            const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
            parsedValue = this._callParseArg(
              argument,
              value,
              previous,
              invalidValueMessage
            );
          }
          return parsedValue;
        };
        this._checkNumberOfArguments();
        const processedArgs = [];
        this.registeredArguments.forEach((declaredArg, index) => {
          let value = declaredArg.defaultValue;
          if (declaredArg.variadic) {
            if (index < this.args.length) {
              value = this.args.slice(index);
              if (declaredArg.parseArg) {
                value = value.reduce((processed, v) => {
                  return myParseArg(declaredArg, v, processed);
                }, declaredArg.defaultValue);
              }
            } else if (value === void 0) {
              value = [];
            }
          } else if (index < this.args.length) {
            value = this.args[index];
            if (declaredArg.parseArg) {
              value = myParseArg(declaredArg, value, declaredArg.defaultValue);
            }
          }
          processedArgs[index] = value;
        });
        this.processedArgs = processedArgs;
      }
      /**
       * Once we have a promise we chain, but call synchronously until then.
       *
       * @param {(Promise|undefined)} promise
       * @param {Function} fn
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCall(promise, fn) {
        if (promise?.then && typeof promise.then === "function") {
          return promise.then(() => fn());
        }
        return fn();
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallHooks(promise, event) {
        let result = promise;
        const hooks = [];
        this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
          hookedCommand._lifeCycleHooks[event].forEach((callback) => {
            hooks.push({ hookedCommand, callback });
          });
        });
        if (event === "postAction") {
          hooks.reverse();
        }
        hooks.forEach((hookDetail) => {
          result = this._chainOrCall(result, () => {
            return hookDetail.callback(hookDetail.hookedCommand, this);
          });
        });
        return result;
      }
      /**
       *
       * @param {(Promise|undefined)} promise
       * @param {Command} subCommand
       * @param {string} event
       * @return {(Promise|undefined)}
       * @private
       */
      _chainOrCallSubCommandHook(promise, subCommand, event) {
        let result = promise;
        if (this._lifeCycleHooks[event] !== void 0) {
          this._lifeCycleHooks[event].forEach((hook) => {
            result = this._chainOrCall(result, () => {
              return hook(this, subCommand);
            });
          });
        }
        return result;
      }
      /**
       * Process arguments in context of this command.
       * Returns action result, in case it is a promise.
       *
       * @private
       */
      _parseCommand(operands, unknown) {
        const parsed = this.parseOptions(unknown);
        this._parseOptionsEnv();
        this._parseOptionsImplied();
        operands = operands.concat(parsed.operands);
        unknown = parsed.unknown;
        this.args = operands.concat(unknown);
        if (operands && this._findCommand(operands[0])) {
          return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
        }
        if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) {
          return this._dispatchHelpCommand(operands[1]);
        }
        if (this._defaultCommandName) {
          this._outputHelpIfRequested(unknown);
          return this._dispatchSubcommand(
            this._defaultCommandName,
            operands,
            unknown
          );
        }
        if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) {
          this.help({ error: true });
        }
        this._outputHelpIfRequested(parsed.unknown);
        this._checkForMissingMandatoryOptions();
        this._checkForConflictingOptions();
        const checkForUnknownOptions = () => {
          if (parsed.unknown.length > 0) {
            this.unknownOption(parsed.unknown[0]);
          }
        };
        const commandEvent = `command:${this.name()}`;
        if (this._actionHandler) {
          checkForUnknownOptions();
          this._processArguments();
          let promiseChain;
          promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
          promiseChain = this._chainOrCall(
            promiseChain,
            () => this._actionHandler(this.processedArgs)
          );
          if (this.parent) {
            promiseChain = this._chainOrCall(promiseChain, () => {
              this.parent.emit(commandEvent, operands, unknown);
            });
          }
          promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
          return promiseChain;
        }
        if (this.parent?.listenerCount(commandEvent)) {
          checkForUnknownOptions();
          this._processArguments();
          this.parent.emit(commandEvent, operands, unknown);
        } else if (operands.length) {
          if (this._findCommand("*")) {
            return this._dispatchSubcommand("*", operands, unknown);
          }
          if (this.listenerCount("command:*")) {
            this.emit("command:*", operands, unknown);
          } else if (this.commands.length) {
            this.unknownCommand();
          } else {
            checkForUnknownOptions();
            this._processArguments();
          }
        } else if (this.commands.length) {
          checkForUnknownOptions();
          this.help({ error: true });
        } else {
          checkForUnknownOptions();
          this._processArguments();
        }
      }
      /**
       * Find matching command.
       *
       * @private
       * @return {Command | undefined}
       */
      _findCommand(name) {
        if (!name) return void 0;
        return this.commands.find(
          (cmd) => cmd._name === name || cmd._aliases.includes(name)
        );
      }
      /**
       * Return an option matching `arg` if any.
       *
       * @param {string} arg
       * @return {Option}
       * @package
       */
      _findOption(arg) {
        return this.options.find((option) => option.is(arg));
      }
      /**
       * Display an error message if a mandatory option does not have a value.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForMissingMandatoryOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd.options.forEach((anOption) => {
            if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) {
              cmd.missingMandatoryOptionValue(anOption);
            }
          });
        });
      }
      /**
       * Display an error message if conflicting options are used together in this.
       *
       * @private
       */
      _checkForConflictingLocalOptions() {
        const definedNonDefaultOptions = this.options.filter((option) => {
          const optionKey = option.attributeName();
          if (this.getOptionValue(optionKey) === void 0) {
            return false;
          }
          return this.getOptionValueSource(optionKey) !== "default";
        });
        const optionsWithConflicting = definedNonDefaultOptions.filter(
          (option) => option.conflictsWith.length > 0
        );
        optionsWithConflicting.forEach((option) => {
          const conflictingAndDefined = definedNonDefaultOptions.find(
            (defined) => option.conflictsWith.includes(defined.attributeName())
          );
          if (conflictingAndDefined) {
            this._conflictingOption(option, conflictingAndDefined);
          }
        });
      }
      /**
       * Display an error message if conflicting options are used together.
       * Called after checking for help flags in leaf subcommand.
       *
       * @private
       */
      _checkForConflictingOptions() {
        this._getCommandAndAncestors().forEach((cmd) => {
          cmd._checkForConflictingLocalOptions();
        });
      }
      /**
       * Parse options from `argv` removing known options,
       * and return argv split into operands and unknown arguments.
       *
       * Side effects: modifies command by storing options. Does not reset state if called again.
       *
       * Examples:
       *
       *     argv => operands, unknown
       *     --known kkk op => [op], []
       *     op --known kkk => [op], []
       *     sub --unknown uuu op => [sub], [--unknown uuu op]
       *     sub -- --unknown uuu op => [sub --unknown uuu op], []
       *
       * @param {string[]} args
       * @return {{operands: string[], unknown: string[]}}
       */
      parseOptions(args) {
        const operands = [];
        const unknown = [];
        let dest = operands;
        function maybeOption(arg) {
          return arg.length > 1 && arg[0] === "-";
        }
        const negativeNumberArg = (arg) => {
          if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
          return !this._getCommandAndAncestors().some(
            (cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short))
          );
        };
        let activeVariadicOption = null;
        let activeGroup = null;
        let i = 0;
        while (i < args.length || activeGroup) {
          const arg = activeGroup ?? args[i++];
          activeGroup = null;
          if (arg === "--") {
            if (dest === unknown) dest.push(arg);
            dest.push(...args.slice(i));
            break;
          }
          if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
            this.emit(`option:${activeVariadicOption.name()}`, arg);
            continue;
          }
          activeVariadicOption = null;
          if (maybeOption(arg)) {
            const option = this._findOption(arg);
            if (option) {
              if (option.required) {
                const value = args[i++];
                if (value === void 0) this.optionMissingArgument(option);
                this.emit(`option:${option.name()}`, value);
              } else if (option.optional) {
                let value = null;
                if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) {
                  value = args[i++];
                }
                this.emit(`option:${option.name()}`, value);
              } else {
                this.emit(`option:${option.name()}`);
              }
              activeVariadicOption = option.variadic ? option : null;
              continue;
            }
          }
          if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
            const option = this._findOption(`-${arg[1]}`);
            if (option) {
              if (option.required || option.optional && this._combineFlagAndOptionalValue) {
                this.emit(`option:${option.name()}`, arg.slice(2));
              } else {
                this.emit(`option:${option.name()}`);
                activeGroup = `-${arg.slice(2)}`;
              }
              continue;
            }
          }
          if (/^--[^=]+=/.test(arg)) {
            const index = arg.indexOf("=");
            const option = this._findOption(arg.slice(0, index));
            if (option && (option.required || option.optional)) {
              this.emit(`option:${option.name()}`, arg.slice(index + 1));
              continue;
            }
          }
          if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) {
            dest = unknown;
          }
          if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
            if (this._findCommand(arg)) {
              operands.push(arg);
              unknown.push(...args.slice(i));
              break;
            } else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
              operands.push(arg, ...args.slice(i));
              break;
            } else if (this._defaultCommandName) {
              unknown.push(arg, ...args.slice(i));
              break;
            }
          }
          if (this._passThroughOptions) {
            dest.push(arg, ...args.slice(i));
            break;
          }
          dest.push(arg);
        }
        return { operands, unknown };
      }
      /**
       * Return an object containing local option values as key-value pairs.
       *
       * @return {object}
       */
      opts() {
        if (this._storeOptionsAsProperties) {
          const result = {};
          const len = this.options.length;
          for (let i = 0; i < len; i++) {
            const key = this.options[i].attributeName();
            result[key] = key === this._versionOptionName ? this._version : this[key];
          }
          return result;
        }
        return this._optionValues;
      }
      /**
       * Return an object containing merged local and global option values as key-value pairs.
       *
       * @return {object}
       */
      optsWithGlobals() {
        return this._getCommandAndAncestors().reduce(
          (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
          {}
        );
      }
      /**
       * Display error message and exit (or call exitOverride).
       *
       * @param {string} message
       * @param {object} [errorOptions]
       * @param {string} [errorOptions.code] - an id string representing the error
       * @param {number} [errorOptions.exitCode] - used with process.exit
       */
      error(message, errorOptions) {
        this._outputConfiguration.outputError(
          `${message}
`,
          this._outputConfiguration.writeErr
        );
        if (typeof this._showHelpAfterError === "string") {
          this._outputConfiguration.writeErr(`${this._showHelpAfterError}
`);
        } else if (this._showHelpAfterError) {
          this._outputConfiguration.writeErr("\n");
          this.outputHelp({ error: true });
        }
        const config = errorOptions || {};
        const exitCode = config.exitCode || 1;
        const code = config.code || "commander.error";
        this._exit(exitCode, code, message);
      }
      /**
       * Apply any option related environment variables, if option does
       * not have a value from cli or client code.
       *
       * @private
       */
      _parseOptionsEnv() {
        this.options.forEach((option) => {
          if (option.envVar && option.envVar in process2.env) {
            const optionKey = option.attributeName();
            if (this.getOptionValue(optionKey) === void 0 || ["default", "config", "env"].includes(
              this.getOptionValueSource(optionKey)
            )) {
              if (option.required || option.optional) {
                this.emit(`optionEnv:${option.name()}`, process2.env[option.envVar]);
              } else {
                this.emit(`optionEnv:${option.name()}`);
              }
            }
          }
        });
      }
      /**
       * Apply any implied option values, if option is undefined or default value.
       *
       * @private
       */
      _parseOptionsImplied() {
        const dualHelper = new DualOptions(this.options);
        const hasCustomOptionValue = (optionKey) => {
          return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
        };
        this.options.filter(
          (option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option
          )
        ).forEach((option) => {
          Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              "implied"
            );
          });
        });
      }
      /**
       * Argument `name` is missing.
       *
       * @param {string} name
       * @private
       */
      missingArgument(name) {
        const message = `error: missing required argument '${name}'`;
        this.error(message, { code: "commander.missingArgument" });
      }
      /**
       * `Option` is missing an argument.
       *
       * @param {Option} option
       * @private
       */
      optionMissingArgument(option) {
        const message = `error: option '${option.flags}' argument missing`;
        this.error(message, { code: "commander.optionMissingArgument" });
      }
      /**
       * `Option` does not have a value, and is a mandatory option.
       *
       * @param {Option} option
       * @private
       */
      missingMandatoryOptionValue(option) {
        const message = `error: required option '${option.flags}' not specified`;
        this.error(message, { code: "commander.missingMandatoryOptionValue" });
      }
      /**
       * `Option` conflicts with another option.
       *
       * @param {Option} option
       * @param {Option} conflictingOption
       * @private
       */
      _conflictingOption(option, conflictingOption) {
        const findBestOptionFromValue = (option2) => {
          const optionKey = option2.attributeName();
          const optionValue = this.getOptionValue(optionKey);
          const negativeOption = this.options.find(
            (target) => target.negate && optionKey === target.attributeName()
          );
          const positiveOption = this.options.find(
            (target) => !target.negate && optionKey === target.attributeName()
          );
          if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) {
            return negativeOption;
          }
          return positiveOption || option2;
        };
        const getErrorMessage = (option2) => {
          const bestOption = findBestOptionFromValue(option2);
          const optionKey = bestOption.attributeName();
          const source = this.getOptionValueSource(optionKey);
          if (source === "env") {
            return `environment variable '${bestOption.envVar}'`;
          }
          return `option '${bestOption.flags}'`;
        };
        const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
        this.error(message, { code: "commander.conflictingOption" });
      }
      /**
       * Unknown option `flag`.
       *
       * @param {string} flag
       * @private
       */
      unknownOption(flag) {
        if (this._allowUnknownOption) return;
        let suggestion = "";
        if (flag.startsWith("--") && this._showSuggestionAfterError) {
          let candidateFlags = [];
          let command = this;
          do {
            const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
            candidateFlags = candidateFlags.concat(moreFlags);
            command = command.parent;
          } while (command && !command._enablePositionalOptions);
          suggestion = suggestSimilar(flag, candidateFlags);
        }
        const message = `error: unknown option '${flag}'${suggestion}`;
        this.error(message, { code: "commander.unknownOption" });
      }
      /**
       * Excess arguments, more than expected.
       *
       * @param {string[]} receivedArgs
       * @private
       */
      _excessArguments(receivedArgs) {
        if (this._allowExcessArguments) return;
        const expected = this.registeredArguments.length;
        const s = expected === 1 ? "" : "s";
        const forSubcommand = this.parent ? ` for '${this.name()}'` : "";
        const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
        this.error(message, { code: "commander.excessArguments" });
      }
      /**
       * Unknown command.
       *
       * @private
       */
      unknownCommand() {
        const unknownName = this.args[0];
        let suggestion = "";
        if (this._showSuggestionAfterError) {
          const candidateNames = [];
          this.createHelp().visibleCommands(this).forEach((command) => {
            candidateNames.push(command.name());
            if (command.alias()) candidateNames.push(command.alias());
          });
          suggestion = suggestSimilar(unknownName, candidateNames);
        }
        const message = `error: unknown command '${unknownName}'${suggestion}`;
        this.error(message, { code: "commander.unknownCommand" });
      }
      /**
       * Get or set the program version.
       *
       * This method auto-registers the "-V, --version" option which will print the version number.
       *
       * You can optionally supply the flags and description to override the defaults.
       *
       * @param {string} [str]
       * @param {string} [flags]
       * @param {string} [description]
       * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
       */
      version(str, flags, description) {
        if (str === void 0) return this._version;
        this._version = str;
        flags = flags || "-V, --version";
        description = description || "output the version number";
        const versionOption = this.createOption(flags, description);
        this._versionOptionName = versionOption.attributeName();
        this._registerOption(versionOption);
        this.on("option:" + versionOption.name(), () => {
          this._outputConfiguration.writeOut(`${str}
`);
          this._exit(0, "commander.version", str);
        });
        return this;
      }
      /**
       * Set the description.
       *
       * @param {string} [str]
       * @param {object} [argsDescription]
       * @return {(string|Command)}
       */
      description(str, argsDescription) {
        if (str === void 0 && argsDescription === void 0)
          return this._description;
        this._description = str;
        if (argsDescription) {
          this._argsDescription = argsDescription;
        }
        return this;
      }
      /**
       * Set the summary. Used when listed as subcommand of parent.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      summary(str) {
        if (str === void 0) return this._summary;
        this._summary = str;
        return this;
      }
      /**
       * Set an alias for the command.
       *
       * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
       *
       * @param {string} [alias]
       * @return {(string|Command)}
       */
      alias(alias) {
        if (alias === void 0) return this._aliases[0];
        let command = this;
        if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) {
          command = this.commands[this.commands.length - 1];
        }
        if (alias === command._name)
          throw new Error("Command alias can't be the same as its name");
        const matchingCommand = this.parent?._findCommand(alias);
        if (matchingCommand) {
          const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
          throw new Error(
            `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`
          );
        }
        command._aliases.push(alias);
        return this;
      }
      /**
       * Set aliases for the command.
       *
       * Only the first alias is shown in the auto-generated help.
       *
       * @param {string[]} [aliases]
       * @return {(string[]|Command)}
       */
      aliases(aliases) {
        if (aliases === void 0) return this._aliases;
        aliases.forEach((alias) => this.alias(alias));
        return this;
      }
      /**
       * Set / get the command usage `str`.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      usage(str) {
        if (str === void 0) {
          if (this._usage) return this._usage;
          const args = this.registeredArguments.map((arg) => {
            return humanReadableArgName(arg);
          });
          return [].concat(
            this.options.length || this._helpOption !== null ? "[options]" : [],
            this.commands.length ? "[command]" : [],
            this.registeredArguments.length ? args : []
          ).join(" ");
        }
        this._usage = str;
        return this;
      }
      /**
       * Get or set the name of the command.
       *
       * @param {string} [str]
       * @return {(string|Command)}
       */
      name(str) {
        if (str === void 0) return this._name;
        this._name = str;
        return this;
      }
      /**
       * Set/get the help group heading for this subcommand in parent command's help.
       *
       * @param {string} [heading]
       * @return {Command | string}
       */
      helpGroup(heading) {
        if (heading === void 0) return this._helpGroupHeading ?? "";
        this._helpGroupHeading = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for subcommands added to this command.
       * (This does not override a group set directly on the subcommand using .helpGroup().)
       *
       * @example
       * program.commandsGroup('Development Commands:);
       * program.command('watch')...
       * program.command('lint')...
       * ...
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      commandsGroup(heading) {
        if (heading === void 0) return this._defaultCommandGroup ?? "";
        this._defaultCommandGroup = heading;
        return this;
      }
      /**
       * Set/get the default help group heading for options added to this command.
       * (This does not override a group set directly on the option using .helpGroup().)
       *
       * @example
       * program
       *   .optionsGroup('Development Options:')
       *   .option('-d, --debug', 'output extra debugging')
       *   .option('-p, --profile', 'output profiling information')
       *
       * @param {string} [heading]
       * @returns {Command | string}
       */
      optionsGroup(heading) {
        if (heading === void 0) return this._defaultOptionGroup ?? "";
        this._defaultOptionGroup = heading;
        return this;
      }
      /**
       * @param {Option} option
       * @private
       */
      _initOptionGroup(option) {
        if (this._defaultOptionGroup && !option.helpGroupHeading)
          option.helpGroup(this._defaultOptionGroup);
      }
      /**
       * @param {Command} cmd
       * @private
       */
      _initCommandGroup(cmd) {
        if (this._defaultCommandGroup && !cmd.helpGroup())
          cmd.helpGroup(this._defaultCommandGroup);
      }
      /**
       * Set the name of the command from script filename, such as process.argv[1],
       * or require.main.filename, or __filename.
       *
       * (Used internally and public although not documented in README.)
       *
       * @example
       * program.nameFromFilename(require.main.filename);
       *
       * @param {string} filename
       * @return {Command}
       */
      nameFromFilename(filename) {
        this._name = path.basename(filename, path.extname(filename));
        return this;
      }
      /**
       * Get or set the directory for searching for executable subcommands of this command.
       *
       * @example
       * program.executableDir(__dirname);
       * // or
       * program.executableDir('subcommands');
       *
       * @param {string} [path]
       * @return {(string|null|Command)}
       */
      executableDir(path2) {
        if (path2 === void 0) return this._executableDir;
        this._executableDir = path2;
        return this;
      }
      /**
       * Return program help documentation.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
       * @return {string}
       */
      helpInformation(contextOptions) {
        const helper = this.createHelp();
        const context = this._getOutputContext(contextOptions);
        helper.prepareContext({
          error: context.error,
          helpWidth: context.helpWidth,
          outputHasColors: context.hasColors
        });
        const text = helper.formatHelp(this, helper);
        if (context.hasColors) return text;
        return this._outputConfiguration.stripColor(text);
      }
      /**
       * @typedef HelpContext
       * @type {object}
       * @property {boolean} error
       * @property {number} helpWidth
       * @property {boolean} hasColors
       * @property {function} write - includes stripColor if needed
       *
       * @returns {HelpContext}
       * @private
       */
      _getOutputContext(contextOptions) {
        contextOptions = contextOptions || {};
        const error = !!contextOptions.error;
        let baseWrite;
        let hasColors;
        let helpWidth;
        if (error) {
          baseWrite = (str) => this._outputConfiguration.writeErr(str);
          hasColors = this._outputConfiguration.getErrHasColors();
          helpWidth = this._outputConfiguration.getErrHelpWidth();
        } else {
          baseWrite = (str) => this._outputConfiguration.writeOut(str);
          hasColors = this._outputConfiguration.getOutHasColors();
          helpWidth = this._outputConfiguration.getOutHelpWidth();
        }
        const write = (str) => {
          if (!hasColors) str = this._outputConfiguration.stripColor(str);
          return baseWrite(str);
        };
        return { error, write, hasColors, helpWidth };
      }
      /**
       * Output help information for this command.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      outputHelp(contextOptions) {
        let deprecatedCallback;
        if (typeof contextOptions === "function") {
          deprecatedCallback = contextOptions;
          contextOptions = void 0;
        }
        const outputContext = this._getOutputContext(contextOptions);
        const eventContext = {
          error: outputContext.error,
          write: outputContext.write,
          command: this
        };
        this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
        this.emit("beforeHelp", eventContext);
        let helpInformation = this.helpInformation({ error: outputContext.error });
        if (deprecatedCallback) {
          helpInformation = deprecatedCallback(helpInformation);
          if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) {
            throw new Error("outputHelp callback must return a string or a Buffer");
          }
        }
        outputContext.write(helpInformation);
        if (this._getHelpOption()?.long) {
          this.emit(this._getHelpOption().long);
        }
        this.emit("afterHelp", eventContext);
        this._getCommandAndAncestors().forEach(
          (command) => command.emit("afterAllHelp", eventContext)
        );
      }
      /**
       * You can pass in flags and a description to customise the built-in help option.
       * Pass in false to disable the built-in help option.
       *
       * @example
       * program.helpOption('-?, --help' 'show help'); // customise
       * program.helpOption(false); // disable
       *
       * @param {(string | boolean)} flags
       * @param {string} [description]
       * @return {Command} `this` command for chaining
       */
      helpOption(flags, description) {
        if (typeof flags === "boolean") {
          if (flags) {
            if (this._helpOption === null) this._helpOption = void 0;
            if (this._defaultOptionGroup) {
              this._initOptionGroup(this._getHelpOption());
            }
          } else {
            this._helpOption = null;
          }
          return this;
        }
        this._helpOption = this.createOption(
          flags ?? "-h, --help",
          description ?? "display help for command"
        );
        if (flags || description) this._initOptionGroup(this._helpOption);
        return this;
      }
      /**
       * Lazy create help option.
       * Returns null if has been disabled with .helpOption(false).
       *
       * @returns {(Option | null)} the help option
       * @package
       */
      _getHelpOption() {
        if (this._helpOption === void 0) {
          this.helpOption(void 0, void 0);
        }
        return this._helpOption;
      }
      /**
       * Supply your own option to use for the built-in help option.
       * This is an alternative to using helpOption() to customise the flags and description etc.
       *
       * @param {Option} option
       * @return {Command} `this` command for chaining
       */
      addHelpOption(option) {
        this._helpOption = option;
        this._initOptionGroup(option);
        return this;
      }
      /**
       * Output help information and exit.
       *
       * Outputs built-in help, and custom text added using `.addHelpText()`.
       *
       * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
       */
      help(contextOptions) {
        this.outputHelp(contextOptions);
        let exitCode = Number(process2.exitCode ?? 0);
        if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) {
          exitCode = 1;
        }
        this._exit(exitCode, "commander.help", "(outputHelp)");
      }
      /**
       * // Do a little typing to coordinate emit and listener for the help text events.
       * @typedef HelpTextEventContext
       * @type {object}
       * @property {boolean} error
       * @property {Command} command
       * @property {function} write
       */
      /**
       * Add additional text to be displayed with the built-in help.
       *
       * Position is 'before' or 'after' to affect just this command,
       * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
       *
       * @param {string} position - before or after built-in help
       * @param {(string | Function)} text - string to add, or a function returning a string
       * @return {Command} `this` command for chaining
       */
      addHelpText(position, text) {
        const allowedValues = ["beforeAll", "before", "after", "afterAll"];
        if (!allowedValues.includes(position)) {
          throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
        }
        const helpEvent = `${position}Help`;
        this.on(helpEvent, (context) => {
          let helpStr;
          if (typeof text === "function") {
            helpStr = text({ error: context.error, command: context.command });
          } else {
            helpStr = text;
          }
          if (helpStr) {
            context.write(`${helpStr}
`);
          }
        });
        return this;
      }
      /**
       * Output help information if help flags specified
       *
       * @param {Array} args - array of options to search for help flags
       * @private
       */
      _outputHelpIfRequested(args) {
        const helpOption = this._getHelpOption();
        const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
        if (helpRequested) {
          this.outputHelp();
          this._exit(0, "commander.helpDisplayed", "(outputHelp)");
        }
      }
    };
    function incrementNodeInspectorPort(args) {
      return args.map((arg) => {
        if (!arg.startsWith("--inspect")) {
          return arg;
        }
        let debugOption;
        let debugHost = "127.0.0.1";
        let debugPort = "9229";
        let match;
        if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
          debugOption = match[1];
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
          debugOption = match[1];
          if (/^\d+$/.test(match[3])) {
            debugPort = match[3];
          } else {
            debugHost = match[3];
          }
        } else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
          debugOption = match[1];
          debugHost = match[3];
          debugPort = match[4];
        }
        if (debugOption && debugPort !== "0") {
          return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
        }
        return arg;
      });
    }
    function useColor2() {
      if (process2.env.NO_COLOR || process2.env.FORCE_COLOR === "0" || process2.env.FORCE_COLOR === "false")
        return false;
      if (process2.env.FORCE_COLOR || process2.env.CLICOLOR_FORCE !== void 0)
        return true;
      return void 0;
    }
    exports.Command = Command2;
    exports.useColor = useColor2;
  }
});

// node_modules/commander/index.js
var require_commander = __commonJS({
  "node_modules/commander/index.js"(exports) {
    var { Argument: Argument2 } = require_argument();
    var { Command: Command2 } = require_command();
    var { CommanderError: CommanderError2, InvalidArgumentError: InvalidArgumentError2 } = require_error();
    var { Help: Help2 } = require_help();
    var { Option: Option2 } = require_option();
    exports.program = new Command2();
    exports.createCommand = (name) => new Command2(name);
    exports.createOption = (flags, description) => new Option2(flags, description);
    exports.createArgument = (name, description) => new Argument2(name, description);
    exports.Command = Command2;
    exports.Option = Option2;
    exports.Argument = Argument2;
    exports.Help = Help2;
    exports.CommanderError = CommanderError2;
    exports.InvalidArgumentError = InvalidArgumentError2;
    exports.InvalidOptionArgumentError = InvalidArgumentError2;
  }
});

// node_modules/picocolors/picocolors.js
var require_picocolors = __commonJS({
  "node_modules/picocolors/picocolors.js"(exports, module) {
    var p = process || {};
    var argv = p.argv || [];
    var env = p.env || {};
    var isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
    var formatter = (open, close, replace = open) => (input) => {
      let string = "" + input, index = string.indexOf(close, open.length);
      return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
    };
    var replaceClose = (string, close, replace, index) => {
      let result = "", cursor = 0;
      do {
        result += string.substring(cursor, index) + replace;
        cursor = index + close.length;
        index = string.indexOf(close, cursor);
      } while (~index);
      return result + string.substring(cursor);
    };
    var createColors2 = (enabled = isColorSupported) => {
      let f = enabled ? formatter : () => String;
      return {
        isColorSupported: enabled,
        reset: f("\x1B[0m", "\x1B[0m"),
        bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
        dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
        italic: f("\x1B[3m", "\x1B[23m"),
        underline: f("\x1B[4m", "\x1B[24m"),
        inverse: f("\x1B[7m", "\x1B[27m"),
        hidden: f("\x1B[8m", "\x1B[28m"),
        strikethrough: f("\x1B[9m", "\x1B[29m"),
        black: f("\x1B[30m", "\x1B[39m"),
        red: f("\x1B[31m", "\x1B[39m"),
        green: f("\x1B[32m", "\x1B[39m"),
        yellow: f("\x1B[33m", "\x1B[39m"),
        blue: f("\x1B[34m", "\x1B[39m"),
        magenta: f("\x1B[35m", "\x1B[39m"),
        cyan: f("\x1B[36m", "\x1B[39m"),
        white: f("\x1B[37m", "\x1B[39m"),
        gray: f("\x1B[90m", "\x1B[39m"),
        bgBlack: f("\x1B[40m", "\x1B[49m"),
        bgRed: f("\x1B[41m", "\x1B[49m"),
        bgGreen: f("\x1B[42m", "\x1B[49m"),
        bgYellow: f("\x1B[43m", "\x1B[49m"),
        bgBlue: f("\x1B[44m", "\x1B[49m"),
        bgMagenta: f("\x1B[45m", "\x1B[49m"),
        bgCyan: f("\x1B[46m", "\x1B[49m"),
        bgWhite: f("\x1B[47m", "\x1B[49m"),
        blackBright: f("\x1B[90m", "\x1B[39m"),
        redBright: f("\x1B[91m", "\x1B[39m"),
        greenBright: f("\x1B[92m", "\x1B[39m"),
        yellowBright: f("\x1B[93m", "\x1B[39m"),
        blueBright: f("\x1B[94m", "\x1B[39m"),
        magentaBright: f("\x1B[95m", "\x1B[39m"),
        cyanBright: f("\x1B[96m", "\x1B[39m"),
        whiteBright: f("\x1B[97m", "\x1B[39m"),
        bgBlackBright: f("\x1B[100m", "\x1B[49m"),
        bgRedBright: f("\x1B[101m", "\x1B[49m"),
        bgGreenBright: f("\x1B[102m", "\x1B[49m"),
        bgYellowBright: f("\x1B[103m", "\x1B[49m"),
        bgBlueBright: f("\x1B[104m", "\x1B[49m"),
        bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
        bgCyanBright: f("\x1B[106m", "\x1B[49m"),
        bgWhiteBright: f("\x1B[107m", "\x1B[49m")
      };
    };
    module.exports = createColors2();
    module.exports.createColors = createColors2;
  }
});

// src/support/errors.ts
var PatchraceError = class extends Error {
  name = "PatchraceError";
  problem;
  constructor(message, remedy, options) {
    super(`${message} ${remedy}`, options);
    this.problem = { message, remedy };
  }
};
function errorCode(error) {
  return typeof error === "object" && error !== null && "code" in error && typeof error.code === "string" ? error.code : void 0;
}
function errorMessage(error) {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
function toProblem(error) {
  if (error instanceof PatchraceError) return error.problem;
  const message = errorMessage(error);
  if (typeof error === "object" && error !== null && "name" in error && error.name === "AbortError") {
    return { message: "Stopped before there was a result.", remedy: "Run it again for one." };
  }
  if (["ENOSPC", "EDQUOT"].includes(errorCode(error) ?? "") || /no space left on device/i.test(message)) {
    return {
      message: `The disk is full: ${message}.`,
      remedy: "Free some space, or point TMPDIR and PATCHRACE_HOME at a larger disk. Earlier results are intact."
    };
  }
  if (["EACCES", "EPERM", "EROFS", "ENOENT", "EISDIR", "ENOTDIR"].includes(errorCode(error) ?? "")) {
    return { message: `${message}.`, remedy: "Check that the path is right and that you may use it." };
  }
  return { message, remedy: "This may be a bug in patchrace. Set PATCHRACE_DEBUG=1 for a stack trace to report." };
}

// lazy-builtin:node:util
var builtin = __require("node:util");
var take = (name) => builtin[name];
var aborted = /* @__PURE__ */ take("aborted");
var callbackify = /* @__PURE__ */ take("callbackify");
var debuglog = /* @__PURE__ */ take("debuglog");
var inspect = /* @__PURE__ */ take("inspect");
var isDeepStrictEqual = /* @__PURE__ */ take("isDeepStrictEqual");
var promisify = /* @__PURE__ */ take("promisify");
var stripVTControlCharacters = /* @__PURE__ */ take("stripVTControlCharacters");

// src/support/text.ts
var INVISIBLE = String.raw`[^\P{Cc}\n\t]|[\p{Cf}\p{Default_Ignorable_Code_Point}]`;
var NOT_PLAIN = /[^ -~\n\t]/;
var invisible;
function invisiblePattern() {
  return invisible ??= new RegExp(INVISIBLE, "gu");
}
function visibleText(text) {
  return NOT_PLAIN.test(text) ? stripVTControlCharacters(text).replace(invisiblePattern(), "") : text;
}
function spellInvisible(text) {
  return text.replace(invisiblePattern(), (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return `<U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}>`;
  });
}
function oneLine(text) {
  return visibleText(text).replace(/\s+/g, " ").trim();
}
function truncate(text, limit) {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, "")}\u2026`;
}
function headAndTail(text, limit) {
  if (text.length <= limit) return text;
  const head = Math.floor(limit / 4);
  return `${text.slice(0, head)}
[\u2026 ${text.length - limit} characters left out \u2026]
${text.slice(head - limit)}`;
}
function plural(count, noun, nouns = `${noun}s`) {
  return `${count} ${count === 1 ? noun : nouns}`;
}
function listSome(items, most = 3) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
function fenced(text, language = "") {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}
${text.replace(/\n$/, "")}
${fence}`;
}
function compareText(left, right) {
  return left < right ? -1 : Number(left > right);
}
function withoutWorkflowCommands(text) {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}
function escapeRegExp(text) {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

// lazy-builtin:node:fs
var builtin2 = __require("node:fs");
var take2 = (name) => builtin2[name];
var accessSync = /* @__PURE__ */ take2("accessSync");
var appendFileSync = /* @__PURE__ */ take2("appendFileSync");
var closeSync = /* @__PURE__ */ take2("closeSync");
var constants = /* @__PURE__ */ take2("constants");
var copyFileSync = /* @__PURE__ */ take2("copyFileSync");
var createReadStream = /* @__PURE__ */ take2("createReadStream");
var createWriteStream = /* @__PURE__ */ take2("createWriteStream");
var existsSync = /* @__PURE__ */ take2("existsSync");
var fstatSync = /* @__PURE__ */ take2("fstatSync");
var linkSync = /* @__PURE__ */ take2("linkSync");
var lstatSync = /* @__PURE__ */ take2("lstatSync");
var lutimesSync = /* @__PURE__ */ take2("lutimesSync");
var mkdirSync = /* @__PURE__ */ take2("mkdirSync");
var openSync = /* @__PURE__ */ take2("openSync");
var readFileSync = /* @__PURE__ */ take2("readFileSync");
var readSync = /* @__PURE__ */ take2("readSync");
var readdirSync = /* @__PURE__ */ take2("readdirSync");
var readlinkSync = /* @__PURE__ */ take2("readlinkSync");
var realpathSync = /* @__PURE__ */ take2("realpathSync");
var renameSync = /* @__PURE__ */ take2("renameSync");
var rmSync = /* @__PURE__ */ take2("rmSync");
var statSync = /* @__PURE__ */ take2("statSync");
var utimesSync = /* @__PURE__ */ take2("utimesSync");
var writeFileSync = /* @__PURE__ */ take2("writeFileSync");

// src/git/run.ts
import { spawn } from "node:child_process";
var NULL_DEVICE = "/dev/null";
var INHERITED = ["HOME", "PATH", "Path", "SystemRoot", "TMPDIR", "TEMP", "TMP", "GIT_EXEC_PATH", "DEVELOPER_DIR"];
var NEUTRAL_CONFIG = Object.entries({
  "safe.directory": "*",
  "core.hooksPath": NULL_DEVICE,
  "core.fsmonitor": "false",
  "core.autocrlf": "false",
  "core.quotePath": "false",
  "color.ui": "false",
  "commit.gpgSign": "false",
  "log.showSignature": "false",
  "i18n.logOutputEncoding": "UTF-8",
  "gc.auto": "0",
  "user.name": "patchrace",
  "user.email": "patchrace@users.noreply.github.com"
}).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
function startGit(repository, args, { env, allowExit = [] } = {}) {
  const child = spawn("git", [...NEUTRAL_CONFIG, ...args], {
    cwd: repository.directory,
    env: { ...gitEnvironment(repository), ...env },
    signal: repository.signal
  });
  const finished = new Promise((resolve3, reject) => {
    let stderr = "";
    child.on("error", (error) => reject(errorCode(error) === "ENOENT" ? startFailure(repository) : error));
    child.stderr.on("data", (chunk) => stderr = (stderr + chunk.toString()).slice(-2e3));
    child.stdin.on("error", () => void 0);
    child.on("close", (code) => {
      if (code === 0 || child.killed || allowExit.includes(code ?? -1)) resolve3(code ?? -1);
      else reject(commandFailure(args, stderr));
    });
  });
  return { child, finished };
}
async function runGit(repository, args, options = {}) {
  const { input, maxBytes = Infinity } = options;
  const { child, finished } = startGit(repository, args, options);
  const chunks = [];
  let size = 0;
  child.stdout.on("data", (chunk) => {
    size += chunk.length;
    if (size > maxBytes) child.kill();
    else chunks.push(chunk);
  });
  child.stdin.end(input);
  const exitCode = await finished;
  return { exitCode, stdout: Buffer.concat(chunks), truncated: size > maxBytes };
}
async function git(repository, args, options) {
  return (await runGit(repository, args, options)).stdout.toString().replace(/\n$/, "");
}
async function gitFields(repository, args, options) {
  return (await runGit(repository, args, options)).stdout.toString().split("\0").slice(0, -1);
}
function gitEnvironment({ env, gitEnv }) {
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, env[name]])),
    LC_ALL: "C",
    XDG_CONFIG_HOME: NULL_DEVICE,
    GIT_CONFIG_GLOBAL: NULL_DEVICE,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    GIT_TERMINAL_PROMPT: "0",
    GIT_OPTIONAL_LOCKS: "0",
    GIT_NO_REPLACE_OBJECTS: "1",
    ...gitEnv
  };
}
function startFailure({ directory }) {
  return existsSync(directory) ? new PatchraceError("git was not found on PATH.", "Install git 2.31 or later.") : new PatchraceError(`The folder ${directory} does not exist.`, "Check the path.");
}
function commandFailure(args, stderr) {
  const remedy = /no space left|out of diskspace/i.test(stderr) ? "The disk is full: free some space, or point TMPDIR at a larger disk." : "Check that the repository is whole and holds the commits named.";
  const command = args.find((word, index) => word !== "-c" && args[index - 1] !== "-c") ?? "";
  return new PatchraceError(`git ${command} failed: ${stderr.trim() || "it printed no reason"}.`, remedy);
}

// src/git/object-reader.ts
var ObjectReader = class {
  #input;
  #ended;
  #waiting = [];
  #chunks = [];
  /** How many more bytes the next answer takes at the least. */
  #lacking = 0;
  #isOpen = true;
  constructor(repository) {
    const { child, finished } = startGit(repository, ["cat-file", "--batch"]);
    this.#input = child.stdin;
    child.stdout.on("data", (chunk) => this.#receive(chunk));
    this.#ended = finished.then(
      () => this.#abandon(new Error("git cat-file ended before it had answered.")),
      (error) => this.#abandon(error)
    );
  }
  /** False once it was closed, or git has gone. */
  get isOpen() {
    return this.#isOpen;
  }
  /** One answer for each name: undefined for what is missing. Give at least one name, and none with a line break. */
  read(names) {
    return new Promise((resolve3, reject) => {
      this.#waiting.push({ count: names.length, answers: [], resolve: resolve3, reject });
      this.#input.write(`${names.join("\n")}
`);
    });
  }
  /** What was already asked is still answered. */
  close() {
    this.#isOpen = false;
    this.#input.end();
    return this.#ended;
  }
  #receive(chunk) {
    this.#chunks.push(chunk);
    this.#lacking -= chunk.length;
    if (this.#lacking > 0) return;
    let rest = Buffer.concat(this.#chunks);
    for (let start = rest.indexOf("\n") + 1; start > 0; start = rest.indexOf("\n") + 1) {
      const [, id, type = "", size] = /^([\da-f]+) (\w+) (\d+)\n$/.exec(rest.toString("latin1", 0, start)) ?? [];
      const end = id === void 0 ? start : start + Number(size) + 1;
      this.#lacking = end - rest.length;
      if (this.#lacking > 0) break;
      this.#answer(id === void 0 ? void 0 : { id, type, content: rest.subarray(start, end - 1) });
      rest = rest.subarray(end);
    }
    this.#chunks = [rest];
  }
  #answer(object) {
    const [request] = this.#waiting;
    if (request === void 0 || request.answers.push(object) < request.count) return;
    this.#waiting.shift();
    request.resolve(request.answers);
  }
  #abandon(error) {
    this.#isOpen = false;
    for (const { reject } of this.#waiting.splice(0)) reject(error);
  }
};

// src/git/objects.ts
var shared = /* @__PURE__ */ new WeakMap();
async function withSharedReader(repository, work) {
  if (repository === void 0 || shared.has(repository)) return work();
  const share = {};
  shared.set(repository, share);
  try {
    return await work();
  } finally {
    shared.delete(repository);
    await share.reader?.close();
  }
}
async function readNamed(repository, names) {
  const share = shared.get(repository);
  if (share === void 0) {
    const reader = new ObjectReader(repository);
    return (await Promise.all([reader.read(names), reader.close()]))[0];
  }
  if (share.reader?.isOpen !== true) share.reader = new ObjectReader(repository);
  return share.reader.read(names);
}
async function readObjects(repository, tree, paths, wantedType) {
  const wanted = paths.filter((path) => !/[\r\n]/.test(path));
  if (wanted.length === 0) return [];
  const objects = await readNamed(
    repository,
    wanted.map((path) => `${tree}:${path}`)
  );
  return wanted.flatMap((path, index) => {
    const object = objects[index];
    return object?.type === wantedType ? { path, id: object.id, content: object.content } : [];
  });
}
async function readFiles(repository, tree, paths) {
  return new Map((await readObjects(repository, tree, paths, "blob")).map(({ path, content }) => [path, content]));
}
async function readText(repository, tree, path) {
  return (await readFiles(repository, tree, [path])).get(path)?.toString();
}

// src/cli/exit.ts
var EXIT = { pass: 0, fail: 1, unknown: 2 };

// src/cli/output.ts
import { dirname } from "node:path";
function print(text) {
  process.stdout.write(`${withoutWorkflowCommands(text).replace(/\n$/, "")}
`);
}
function printData(text) {
  process.stdout.write(text);
}
function printJson(value) {
  printData(`${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}
`);
}
async function writeOutput(path, text) {
  const { mkdir, writeFile } = await import("node:fs/promises");
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text);
}
function printNote(text) {
  process.stderr.write(`${withoutWorkflowCommands(visibleText(text))}
`);
}
function printError({ message, remedy }) {
  printNote(`error: ${message}
${remedy}`);
}
function useColor(stream = process.stdout) {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

// node_modules/commander/esm.mjs
var import_index = __toESM(require_commander(), 1);
var {
  program,
  createCommand,
  createArgument,
  createOption,
  CommanderError,
  InvalidArgumentError,
  InvalidOptionArgumentError,
  // deprecated old name
  Command,
  Argument,
  Option,
  Help
} = import_index.default;

// src/record/vocabulary.ts
var SCHEMA_VERSION = 1;
var OUTCOMES = ["solved", "passed", "failed", "no-change", "disqualified", "error", "stopped"];
function isRanked(outcome) {
  return outcome !== "error" && outcome !== "stopped";
}
var SCORE_PARTS = ["tests", "verify", "rubric", "lint", "exit", "time", "lines"];
var DIMENSIONS = [
  "minimal-diff",
  "convention-adherence",
  "dependency-hygiene",
  "scope-discipline",
  "idiomatic-patterns"
];
var REVIEW_SEVERITIES = ["critical", "error", "warning", "info"];
var PULL_REQUEST_ENTRY = "pull-request";
var PURPOSES = [
  "setup",
  "start",
  "base",
  "agents",
  "patches",
  "reruns",
  "proof",
  "tricks",
  "cross-tests",
  "lint"
];
var DROPPABLE = ["cross-tests", "proof", "agent-time"];

// src/support/assets.ts
import { fileURLToPath } from "node:url";
var bundledVersion = true ? "1.0.0" : void 0;
var VERSION = bundledVersion ?? "0.0.0-source";
function locate(inBundle, inSource) {
  return fileURLToPath(new URL(bundledVersion === void 0 ? `../../${inSource}` : inBundle, import.meta.url));
}
function assetPath(path) {
  return locate(`assets/${path}`, `assets/${path}`);
}
function grammarPath(grammar) {
  return locate(`grammars/${grammar}.wasm`, `node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
}
function parserRuntimePath() {
  return locate("grammars/runtime.wasm", "node_modules/web-tree-sitter/web-tree-sitter.wasm");
}
function builtinTasksPath() {
  return locate("../tasks", "tasks");
}

// src/record/begin.ts
function beginRecord(kind) {
  const startedAt = (/* @__PURE__ */ new Date()).toISOString();
  const suffix = Math.random().toString(36).slice(2, 8).padEnd(6, "0");
  const id = `${startedAt.replace(/[-:.]/g, "")}-${suffix}`;
  return { schemaVersion: SCHEMA_VERSION, id, kind, startedAt, seconds: 0, version: VERSION, notes: [] };
}
function endRecord(record) {
  return { ...record, seconds: Math.max(0, Date.now() - Date.parse(record.startedAt)) / 1e3 };
}

// src/git/repository.ts
import { resolve } from "node:path";
var LOCATION_FLAGS = ["--absolute-git-dir", "--show-toplevel"];
async function findRepository({ cwd, env, signal }) {
  const args = ["rev-parse", ...LOCATION_FLAGS];
  const { stdout } = await runGit({ directory: cwd, env, signal }, args, { allowExit: [128] });
  const directory = stdout.toString().split("\n").findLast(Boolean);
  return directory === void 0 ? void 0 : { directory, env, signal };
}
async function openRepository(context) {
  const repository = await findRepository(context);
  if (repository !== void 0) return repository;
  throw new PatchraceError(
    `${context.cwd} is not inside a git repository.`,
    "Run this from a checkout; in a workflow, add actions/checkout before this step."
  );
}
async function repositoryPaths(repository) {
  const common = resolve(repository.directory, await git(repository, ["rev-parse", "--git-common-dir"]));
  return common.startsWith(`${repository.directory}/`) ? [repository.directory] : [.../* @__PURE__ */ new Set([repository.directory, common])];
}

// src/git/diff-limits.ts
var MAX_DIFF_BYTES = 100 * 1024 * 1024;
var MAX_DIFF_FILES = 2e4;
var MAX_DIFF_LINES = 5e6;
var REMEDY = "Split the change, or check that it is compared with the right base.";
function diffTooLarge(subject = "The diff") {
  return new PatchraceError(`${subject} is larger than the limit of 100 MB.`, REMEDY);
}
function tooManyFiles() {
  return new PatchraceError("The diff touches more than the limit of 20,000 files.", REMEDY);
}
function tooManyLines() {
  return new PatchraceError("The diff is longer than the limit of 5,000,000 lines.", REMEDY);
}

// src/cli/progress.ts
var SPINNER = "\u280B\u2819\u2839\u2838\u283C\u2834\u2826\u2827\u2807\u280F";
var FRAME_MS = 100;
function createProgressDisplay() {
  if (process.stderr.isTTY && process.env.TERM !== "dumb") return createLiveDisplay(process.stderr);
  return { onProgress: (event) => printNote(describe(event)), close: () => void 0 };
}
function describe(event) {
  if (event.type === "activity") return oneLine(`${event.label}: ${event.state}`);
  return event.type === "warning" ? `warning: ${event.message}` : event.message;
}
function createLiveDisplay(terminal) {
  const active = /* @__PURE__ */ new Map();
  let drawnRows = 0;
  const erase = () => {
    terminal.moveCursor(0, -drawnRows);
    terminal.clearScreenDown();
    drawnRows = 0;
  };
  const draw = () => {
    if (drawnRows > 0) erase();
    const frame = SPINNER.charAt(Math.floor(Date.now() / FRAME_MS) % SPINNER.length);
    for (const { text, since } of [...active.values()].slice(0, (terminal.rows || 24) - 1)) {
      const row = `${frame} ${text} (${Math.floor((Date.now() - since) / 1e3)}s)`;
      terminal.write(`${truncate(row, (terminal.columns || 80) - 2)}
`);
      drawnRows += 1;
    }
  };
  const timer = setInterval(draw, FRAME_MS).unref();
  return {
    onProgress(event) {
      erase();
      if (event.type === "activity" && !event.done) {
        active.set(event.label, { text: describe(event), since: active.get(event.label)?.since ?? Date.now() });
      } else {
        if (event.type === "activity") active.delete(event.label);
        printNote(describe(event));
      }
      draw();
    },
    close() {
      clearInterval(timer);
      erase();
    }
  };
}

// src/cli/context.ts
async function withContext(job) {
  const controller = new AbortController();
  const display = createProgressDisplay();
  const stop = () => {
    if (controller.signal.aborted) return;
    display.onProgress({ type: "warning", message: "Stopping. Finished results are kept." });
    controller.abort();
  };
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) process.on(signal, stop);
  try {
    return await job({
      cwd: process.cwd(),
      env: process.env,
      signal: controller.signal,
      onProgress: display.onProgress
    });
  } finally {
    display.close();
    for (const signal of signals) process.off(signal, stop);
  }
}

// src/cli/options.ts
function addCommonFlags(command) {
  return command.option("--config <file>", "settings file, read from disk").option("--working-directory <folder>", "where commands run, from the top of the repository").option("--setup-command <line>", "installs dependencies").option("--test-command <line>", "runs the tests").option("--lint-command <line>", "runs the linter").option("--test-env <names>", "variables that setup, tests and lint may see, by comma").option("--copy-files <globs>", "ignored files to bring from the checkout, by comma").option("--test-paths <globs>", "files that are tests or their data, by comma").option("--source-paths <globs>", "files that are source, by comma");
}
function addAgentFlags(command) {
  return addCommonFlags(command).option("--timeout <duration>", "time per agent, such as 600 or 10m").option("--max-cost-usd <usd>", "start no agent once this much is spent").option("--sandbox <mode>", "auto, required or off").option("--dry-run", "print the plan and run nothing").option("--no-cost", "do not work out cost").option("--no-save", "keep the run out of the history");
}
function flagValues(flags) {
  return {
    working_directory: flags.workingDirectory,
    setup_command: flags.setupCommand,
    test_command: flags.testCommand,
    lint_command: flags.lintCommand,
    test_env: flags.testEnv,
    copy_files: flags.copyFiles,
    test_paths: flags.testPaths,
    source_paths: flags.sourcePaths,
    timeout: flags.timeout,
    time_limit: flags.timeLimit,
    max_cost_usd: flags.maxCostUsd,
    sandbox: flags.sandbox,
    cost: flags.cost === false ? false : void 0
  };
}
function formatOption(...formats) {
  return new Option("--format <format>", "how to print the result").choices(formats).default(formats[0]);
}
function collect(value, earlier = []) {
  return [...earlier, value];
}
function examples(...lines) {
  return `
Example${lines.length > 1 ? "s" : ""}:
${lines.map((line) => `  ${line}`).join("\n")}`;
}

// src/support/encoding.ts
function decodeUtf16(bytes) {
  const [first, second, third, fourth] = bytes;
  if (first === 255 && second === 254 || second === 0 && fourth === 0 && first !== 0) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if (first === 254 && second === 255 || first === 0 && third === 0 && second !== 0) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  return void 0;
}

// src/git/diff-cursor.ts
var DiffCursor = class {
  /** Undefined past the end. */
  line;
  number = 0;
  nextOffset = 0;
  turnedCrlf = false;
  text;
  constructor(text) {
    this.text = text;
    this.advance();
  }
  /** Moves to the next line, and returns it. */
  advance() {
    const start = this.nextOffset;
    const newline = this.text.indexOf("\n", start);
    const end = newline === -1 ? this.text.length : newline;
    const dropReturn = this.turnedCrlf && this.text[end - 1] === "\r";
    this.line = start < this.text.length ? this.text.slice(start, dropReturn ? end - 1 : end) : void 0;
    this.nextOffset = end + 1;
    this.number += 1;
    return this.line;
  }
  nextStartsWith(prefix) {
    return this.text.startsWith(prefix, this.nextOffset);
  }
  /**
   * Takes a file's first header line. No diff tool ends one in a carriage return, so one there means that
   * the whole patch was turned to CRLF; otherwise carriage returns belong to the content.
   */
  takeHeader() {
    const header2 = (this.line ?? "").replace(/\r$/, "");
    this.turnedCrlf = this.text[this.nextOffset - 2] === "\r";
    this.advance();
    return header2;
  }
  damaged(cause) {
    return new PatchraceError(
      `The diff is damaged at line ${this.number}: ${cause}.`,
      "Make it again with git diff, and pass it on without editing, wrapping or cutting it."
    );
  }
};

// src/git/diff-hunk.ts
var HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
var STRAY_CHANGE = /^(\+|-(?!-(-|\s*$)))/;
function readHunks(cursor) {
  const hunks = [];
  while (cursor.line?.startsWith("@@")) {
    hunks.push(readHunk(cursor));
    while (cursor.line === "") cursor.advance();
  }
  return hunks;
}
function readHunk(cursor) {
  const header2 = HEADER.exec(cursor.line ?? "");
  if (header2 === null) throw cursor.damaged('a hunk must start like "@@ -1,3 +1,4 @@"');
  const hunk = { oldStart: Number(header2[1]), newStart: Number(header2[3]), lines: [] };
  const oldEnd = hunk.oldStart + Number(header2[2] ?? 1);
  const newEnd = hunk.newStart + Number(header2[4] ?? 1);
  let oldNumber = hunk.oldStart;
  let newNumber = hunk.newStart;
  for (let line = cursor.advance(); oldNumber < oldEnd || newNumber < newEnd; line = cursor.advance()) {
    if (line === void 0) {
      const missing = oldEnd - oldNumber;
      if (missing === newEnd - newNumber && missing <= 3 && hunk.lines.some(({ kind }) => kind !== "context")) break;
      throw cursor.damaged("it ends in the middle of a hunk");
    }
    const marker = line === "" || line === "\r" ? " " : line[0];
    const text = line === "\r" ? line : line.slice(1);
    if (marker === "+" && newNumber < newEnd) hunk.lines.push({ kind: "added", text, number: newNumber++ });
    else if (marker === "-" && oldNumber < oldEnd) hunk.lines.push({ kind: "removed", text, number: oldNumber++ });
    else if (marker === " " && oldNumber < oldEnd && newNumber < newEnd) {
      hunk.lines.push({ kind: "context", text, number: newNumber++ });
      oldNumber += 1;
    } else if (marker === "\\") markUnterminated(hunk.lines);
    else throw cursor.damaged("the hunk's lines do not match the counts in its header");
  }
  if (cursor.line?.startsWith("\\")) {
    markUnterminated(hunk.lines);
    cursor.advance();
  }
  if (STRAY_CHANGE.test(cursor.line ?? "")) throw cursor.damaged("the hunk has more lines than its header counts");
  return hunk;
}
function markUnterminated(lines) {
  const last = lines.at(-1);
  if (last !== void 0) last.unterminated = true;
}

// src/git/diff-paths.ts
var NO_FILE = "/dev/null";
var ESCAPES = new Map(Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" }));
var QUOTED = /^"((?:[^"\\]|\\.)*)"$/s;
function unquotePath(name) {
  const inner = QUOTED.exec(name)?.[1];
  if (inner === void 0) return name;
  const bytes = Buffer.from(inner).toString("latin1").replace(
    /\\([0-3][0-7]{2}|.)/gs,
    (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : ESCAPES.get(code) ?? code
  );
  return Buffer.from(bytes, "latin1").toString();
}
function quotePath(path) {
  const escaped = path.replace(/["\\]/g, "\\$&").replace(new RegExp("\\p{Cc}", "gu"), (control) => {
    return [...Buffer.from(control)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  });
  return escaped === path ? path : `"${escaped}"`;
}
function sideName(line) {
  const [name = ""] = line.slice(4).split(/\t| \d{4}-\d\d-\d\d \d\d:\d\d/);
  return unquotePath(line.includes("	") ? name : name.trimEnd());
}
function commonPath(oldName, newName) {
  if (oldName === NO_FILE) return newName.replace(/^(b|\.)\//, "");
  if (newName === NO_FILE) return oldName.replace(/^(a|\.)\//, "");
  if (oldName === newName) return newName.replace(/^\.\//, "");
  if (oldName.startsWith("a/") && newName.startsWith("b/")) return newName.slice(2);
  return sharedEnding(oldName, newName) || newName.replace(/^\.\//, "");
}
function headerPath(names) {
  const middle = (names.length - 1) / 2;
  const spaces = [...names.matchAll(/ /g)].map(({ index }) => index);
  for (const space of names[middle] === " " ? [middle, ...spaces] : spaces.slice(0, 100)) {
    const oldName = unquotePath(names.slice(0, space));
    const newName = unquotePath(names.slice(space + 1));
    if (sharedEnding(oldName, newName) !== "") return commonPath(oldName, newName);
  }
  return void 0;
}
function sharedEnding(left, right) {
  const leftParts = left.split("/").reverse();
  const rightParts = right.split("/").reverse();
  const differs = rightParts.findIndex((part, position) => part !== leftParts[position]);
  return (differs === -1 ? rightParts : rightParts.slice(0, differs)).reverse().join("/");
}

// src/git/diff-file.ts
var GIT_FIELD = /^(old mode|new mode|new file mode|deleted file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)$/s;
var BINARY_NOTICE = /^Binary files (.+) and (.+) differ\r?$/s;
var SUBMODULE_NOTICE = /^Submodule (.+) [\da-f]{7,}\.{2,3}[\da-f]{7,}/;
var EPOCH = /\s(1970-01-01|1969-12-31) /;
var KINDS = { 12e4: "symlink", 16e4: "submodule" };
function readFileSection(cursor) {
  const line = cursor.line ?? "";
  if (line.startsWith("diff --git ")) return readGitSection(cursor);
  if (atSideNames(cursor)) return readPlainSection(cursor);
  if (/^diff --(cc|combined) /.test(line)) {
    throw new PatchraceError(
      "This is the combined diff of a merge, which leaves out most of the change.",
      "Compare the merge with its first parent: git diff MERGE^ MERGE."
    );
  }
  if (/^@@ -\d+(,\d+)? \+\d/.test(line)) throw cursor.damaged('a hunk has no "---" and "+++" lines to name its file');
  return readNotice(cursor);
}
function atSideNames(cursor) {
  return cursor.line?.startsWith("--- ") === true && cursor.nextStartsWith("+++ ");
}
function readGitSection(cursor) {
  const names = cursor.takeHeader().slice("diff --git ".length);
  const fields = /* @__PURE__ */ new Map();
  for (let field; field = GIT_FIELD.exec(cursor.line ?? ""); cursor.advance()) {
    fields.set(field[1] ?? "", field[2] ?? "");
  }
  const isBinary = /^(GIT binary patch|Binary files )/.test(cursor.line ?? "");
  if (isBinary) cursor.advance();
  const content = atSideNames(cursor) ? readPlainSection(cursor) : void 0;
  const hunks = content?.hunks ?? readHunks(cursor);
  if (fields.size === 0 && hunks.length === 0 && !isBinary) throw cursor.damaged('nothing follows "diff --git"');
  const source = fields.get("rename from") ?? fields.get("copy from");
  const target = fields.get("rename to") ?? fields.get("copy to");
  const path = target === void 0 ? headerPath(names) ?? content?.path ?? names.replace(/^.* b\//, "") : unquotePath(target);
  const [, oldBlob, blob, sameMode] = /^([\da-f]+)\.\.([\da-f]+)(?: (\d+))?/.exec(fields.get("index") ?? "") ?? [];
  const oldMode = fields.get("old mode") ?? fields.get("deleted file mode") ?? sameMode;
  const mode = fields.get("new mode") ?? fields.get("new file mode") ?? sameMode;
  return {
    path,
    oldPath: source === void 0 ? path : unquotePath(source),
    status: gitStatus(fields) ?? content?.status ?? "modified",
    kind: KINDS[mode ?? oldMode ?? ""] ?? (isBinary ? "binary" : "text"),
    ...isObjectId(blob) && { blob },
    ...isObjectId(oldBlob) && { oldBlob },
    ...mode !== void 0 && { mode },
    ...oldMode !== void 0 && { oldMode },
    hunks
  };
}
function gitStatus(fields) {
  if (fields.has("new file mode")) return "added";
  if (fields.has("deleted file mode")) return "deleted";
  if (fields.has("rename to")) return "renamed";
  return fields.has("copy to") ? "copied" : void 0;
}
function isObjectId(id) {
  return id !== void 0 && /[^0]/.test(id);
}
function readPlainSection(cursor) {
  const oldLine = cursor.takeHeader();
  const newLine = cursor.takeHeader();
  const hunks = readHunks(cursor);
  const [first] = hunks;
  if (first === void 0) throw cursor.damaged('no hunk follows the "+++" line');
  const [oldName, newName] = [sideName(oldLine), sideName(newLine)];
  const path = commonPath(oldName, newName);
  let status = "modified";
  if (oldName === NO_FILE || EPOCH.test(oldLine) && first.oldStart === 0) status = "added";
  else if (newName === NO_FILE || EPOCH.test(newLine) && first.newStart === 0) status = "deleted";
  return { path, oldPath: path, status, kind: "text", hunks };
}
function readNotice(cursor) {
  const binary = BINARY_NOTICE.exec(cursor.line ?? "");
  const path = binary ? commonPath(binary[1] ?? "", binary[2] ?? "") : SUBMODULE_NOTICE.exec(cursor.line ?? "")?.[1];
  if (path === void 0) return void 0;
  cursor.advance();
  return { path, oldPath: path, status: "modified", kind: binary ? "binary" : "submodule", hunks: [] };
}

// src/git/diff-series.ts
function sumSeries(sections) {
  const files = [];
  const places = /* @__PURE__ */ new Map();
  for (const section of sections) {
    const place = section.status === "copied" ? void 0 : places.get(section.oldPath);
    const earlier = place === void 0 ? void 0 : files[place];
    if (place === void 0 || earlier === void 0 || !continues(earlier, section)) {
      places.set(section.path, files.push(section) - 1);
      continue;
    }
    files[place] = sumFile(earlier, section);
    places.delete(section.oldPath);
    places.set(section.path, place);
  }
  return files.filter((file) => file !== void 0);
}
function continues(earlier, later) {
  if (earlier.status === "deleted") return later.status === "added" && earlier.kind === later.kind;
  if (earlier.blob === void 0 || later.oldBlob === void 0) return later.status !== "added";
  return later.status !== "renamed" || earlier.blob.slice(0, 7) === later.oldBlob.slice(0, 7);
}
function sumFile(earlier, later) {
  const isNew = earlier.status === "added" || earlier.status === "copied";
  if (isNew && later.status === "deleted") return void 0;
  const kind = later.kind === "text" && earlier.status !== "deleted" ? earlier.kind : later.kind;
  const sum = {
    ...earlier,
    path: later.path,
    kind,
    blob: later.blob ?? earlier.blob,
    mode: later.mode ?? earlier.mode,
    hunks: kind === "binary" ? [] : sumHunks(earlier.hunks, later.hunks)
  };
  if (earlier.status === "added") return { ...sum, oldPath: sum.path };
  if (earlier.status === "copied") return sum;
  if (later.status === "deleted") return { ...sum, status: "deleted", path: sum.oldPath, blob: void 0 };
  if (sum.path !== sum.oldPath) return { ...sum, status: "renamed" };
  const isUndone = kind === "binary" ? sum.blob !== void 0 && sum.blob === sum.oldBlob : sum.hunks.length === 0;
  return isUndone && sum.mode === (sum.oldMode ?? sum.mode) ? void 0 : { ...sum, status: "modified" };
}
function sumHunks(earlier, later) {
  const stretches = [];
  let oldShift = 0;
  let newShift = 0;
  let reached = -1;
  let lines = [];
  for (const [number, { removedBefore, addedBefore, line, inOld, inNew }] of mapMiddle(earlier, later)) {
    if (number !== reached) {
      lines = [];
      stretches.push({ oldStart: number + oldShift, newStart: number + newShift, lines });
    }
    for (const changed of [...removedBefore, ...addedBefore]) lines.push(changed);
    oldShift += removedBefore.length - Number(!inOld);
    newShift += addedBefore.length - Number(!inNew);
    if (line === void 0) continue;
    reached = number + 1;
    if (inOld) lines.push({ ...line, kind: inNew ? "context" : "removed" });
    else if (inNew) lines.push({ ...line, kind: "added" });
  }
  return stretches.map(tidyHunk).filter((hunk) => hunk.lines.some(({ kind }) => kind !== "context"));
}
function mapMiddle(earlier, later) {
  const middle = /* @__PURE__ */ new Map();
  const at = (number) => {
    const known = middle.get(number) ?? { removedBefore: [], addedBefore: [], inOld: true, inNew: true };
    middle.set(number, known);
    return known;
  };
  for (const { newStart, lines } of earlier) {
    let number = newStart + Number(lines.every(({ kind }) => kind === "removed"));
    for (const line of lines) {
      if (line.kind === "removed") at(number).removedBefore.push(line);
      else Object.assign(at(number++), { line, inOld: line.kind === "context" });
    }
  }
  for (const { oldStart, lines } of later) {
    let number = oldStart + Number(lines.every(({ kind }) => kind === "added"));
    for (const line of lines) {
      if (line.kind === "added") at(number).addedBefore.push(line);
      else Object.assign(at(number++), { line, inNew: line.kind === "context" });
    }
  }
  return [...middle].sort(([left], [right]) => left - right);
}
function tidyHunk({ oldStart, newStart, lines }) {
  const runs = [];
  let start = 0;
  lines.forEach((line, position) => {
    if (line.kind !== "context") return;
    runs.push(cancelRestored(lines.slice(start, position)), [line]);
    start = position + 1;
  });
  runs.push(cancelRestored(lines.slice(start)));
  let oldNumber = oldStart;
  let newNumber = newStart;
  const numbered = runs.flat().map((line) => {
    if (line.kind === "context") oldNumber += 1;
    return { ...line, number: line.kind === "removed" ? oldNumber++ : newNumber++ };
  });
  return {
    oldStart: oldStart - Number(oldNumber === oldStart),
    newStart: newStart - Number(newNumber === newStart),
    lines: numbered
  };
}
function cancelRestored(run) {
  const removed = run.filter(({ kind }) => kind === "removed");
  const added = run.filter(({ kind }) => kind === "added");
  const sameAt = (index) => removed.at(index)?.text === added.at(index)?.text && removed.at(index)?.unterminated === added.at(index)?.unterminated;
  const shortest = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shortest && sameAt(head)) head += 1;
  let tail = 0;
  while (head + tail < shortest && sameAt(-1 - tail)) tail += 1;
  const asContext = (line) => ({ ...line, kind: "context" });
  return [
    ...added.slice(0, head).map(asContext),
    ...removed.slice(head, removed.length - tail),
    ...added.slice(head, added.length - tail),
    ...added.slice(added.length - tail).map(asContext)
  ];
}

// src/git/diff-format.ts
var MARKERS = { added: "+", removed: "-", context: " " };
var MODES = { text: "100644", binary: "100644", symlink: "120000", submodule: "160000" };
function formatDiff(files) {
  return files.map((file) => [...header(file), ...file.hunks.map(formatHunk), ""].join("\n")).join("");
}
function header(file) {
  const { path, oldPath, status, kind, mode, oldMode, blob, oldBlob } = file;
  const [oldName, newName] = [quotePath(`a/${oldPath}`), quotePath(`b/${path}`)];
  const lines = [`diff --git ${oldName} ${newName}`];
  const keepsMode = status !== "added" && status !== "deleted" && (oldMode ?? mode) === (mode ?? oldMode);
  if (status === "added") lines.push(`new file mode ${mode ?? MODES[kind]}`);
  else if (status === "deleted") lines.push(`deleted file mode ${oldMode ?? MODES[kind]}`);
  else if (!keepsMode) lines.push(`old mode ${oldMode ?? ""}`, `new mode ${mode ?? ""}`);
  if (status === "renamed" || status === "copied") {
    const verb = status === "renamed" ? "rename" : "copy";
    lines.push(`${verb} from ${quotePath(oldPath)}`, `${verb} to ${quotePath(path)}`);
  }
  const known = blob ?? oldBlob;
  if (known !== void 0) {
    const none = "0".repeat(known.length);
    lines.push(`index ${oldBlob ?? none}..${blob ?? none}${keepsMode ? ` ${mode ?? MODES[kind]}` : ""}`);
  }
  const from = status === "added" ? NO_FILE : oldName;
  const to = status === "deleted" ? NO_FILE : newName;
  if (kind === "binary") lines.push(`Binary files ${from} and ${to} differ`);
  else if (file.hunks.length > 0) lines.push(`--- ${from}`, `+++ ${to}`);
  return lines;
}
function formatHunk({ oldStart, newStart, lines }) {
  const oldCount = lines.filter(({ kind }) => kind !== "added").length;
  const newCount = lines.filter(({ kind }) => kind !== "removed").length;
  const body = lines.map(
    ({ kind, text, unterminated }) => `${MARKERS[kind]}${text}${unterminated ? "\n\\ No newline at end of file" : ""}`
  );
  return `@@ -${oldStart},${oldCount} +${newStart},${newCount} @@
${body.join("\n")}`;
}

// src/git/diff-parse.ts
var ESCAPE = "\x1B";
var COLOUR = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, "g");
var ENCODED_MAIL = /^Content-Transfer-Encoding: (quoted-printable|base64)/i;
function parseDiff(input) {
  if (input.length > MAX_DIFF_BYTES) throw diffTooLarge();
  const text = plainText(input);
  const sections = parseSections(text);
  if (sections.length === 0 && /\S/.test(text)) {
    throw new PatchraceError(
      'The input is not a diff: it has no "diff --git" line, and no "---" and "+++" lines.',
      "Give the output of git diff, git format-patch or diff -u."
    );
  }
  return sumSeries(isNewestFirst(sections) ? sections.toReversed() : sections);
}
function parseSections(text) {
  refuseLongText(text);
  const cursor = new DiffCursor(text);
  const sections = [];
  const paths = /* @__PURE__ */ new Set();
  while (cursor.line !== void 0) {
    if (ENCODED_MAIL.test(cursor.line)) {
      throw new PatchraceError("The patch is inside an encoded mail.", "Decode it first with git mailinfo or git am.");
    }
    const section = readFileSection(cursor);
    if (section === void 0) cursor.advance();
    else if (paths.add(section.path).size > MAX_DIFF_FILES) throw tooManyFiles();
    else sections.push(section);
  }
  return sections;
}
function plainText(input) {
  const decoded = typeof input === "string" ? input : decodeUtf16(input) ?? new TextDecoder().decode(input);
  const unmarked = decoded.replace(/^\uFEFF/, "");
  const text = unmarked.includes("\n") ? unmarked : unmarked.replaceAll("\r", "\n");
  return text.startsWith(ESCAPE) || text.includes(`
${ESCAPE}`) ? text.replace(COLOUR, "") : text;
}
function refuseLongText(text) {
  if (text.length <= MAX_DIFF_LINES) return;
  let lines = 0;
  for (let offset = text.indexOf("\n"); offset !== -1; offset = text.indexOf("\n", offset + 1)) {
    if (++lines > MAX_DIFF_LINES) throw tooManyLines();
  }
}
function isNewestFirst(sections) {
  const previous = /* @__PURE__ */ new Map();
  for (const section of sections) {
    const above = previous.get(section.path);
    if (above !== void 0 && above.blob === section.oldBlob !== (above.oldBlob === section.blob)) {
      return above.oldBlob === section.blob;
    }
    previous.set(section.path, section);
  }
  return false;
}

// src/git/diff-binary.ts
var SAMPLE_BYTES = 8e3;
var BATCH_BYTES = 16 * 1024 * 1024;
var ALWAYS_TEXT = /\.([cm]?[jt]sx?|py|go|rs|java|cs|rb|php|sh|md|ya?ml)$/;
function isText(path, start) {
  const zeros = start.split("\0").length - 1;
  return zeros === 0 || ALWAYS_TEXT.test(path) && zeros <= 8 && !start.includes("\uFFFD");
}
async function findHiddenText(repository, files) {
  const suspects = files.filter(({ kind }) => kind === "binary");
  const shownBlob = (file) => file.blob ?? file.oldBlob ?? "";
  const samples = await readSamples(repository, suspects.map(shownBlob));
  return suspects.filter((file) => {
    const sample = samples.get(shownBlob(file));
    if (sample === void 0 || !isText(file.path, sample.start.toString().replace(/\uFFFD$/, ""))) return false;
    if (sample.size > MAX_DIFF_BYTES) throw diffTooLarge(`The text file ${file.path} in the diff`);
    return true;
  });
}
function withoutBinaryLines(file) {
  const [first] = file.hunks;
  if (file.kind !== "text" || first === void 0) return file;
  const hiddenSide = file.status === "deleted" ? "added" : "removed";
  let start = "";
  for (const { kind, text } of first.lines) {
    if (start.length >= SAMPLE_BYTES) break;
    if (kind !== hiddenSide) start += `${text}
`;
  }
  const isFromTop = Math.max(first.oldStart, first.newStart) <= 1;
  return isFromTop && !isText(file.path, start.slice(0, SAMPLE_BYTES)) ? { ...file, kind: "binary", hunks: [] } : file;
}
async function readSamples(repository, ids) {
  const samples = /* @__PURE__ */ new Map();
  for (let waiting = [...new Set(ids)]; waiting.length > 0; ) {
    const input = waiting.map((id) => `${id}
`).join("");
    const { stdout } = await runGit(repository, ["cat-file", "--batch"], { input, maxBytes: BATCH_BYTES });
    let seen = 0;
    for (let offset = 0; offset < stdout.length; seen += 1) {
      const bodyStart = stdout.indexOf("\n", offset) + 1;
      const [id = "", , length] = stdout.toString("latin1", offset, bodyStart).split(" ");
      const size = Number(length);
      const sampleEnd = bodyStart + Math.min(size, SAMPLE_BYTES);
      if (bodyStart === 0 || !(sampleEnd <= stdout.length)) break;
      samples.set(id, { size, start: Buffer.from(stdout.subarray(bodyStart, sampleEnd)) });
      offset = bodyStart + size + 1;
    }
    waiting = waiting.slice(Math.max(seen, 1));
  }
  return samples;
}

// src/git/diff.ts
var DIFF_TREE = [
  "diff-tree",
  "-r",
  "--patch",
  "--full-index",
  "--find-renames",
  "-l1000",
  "--diff-algorithm=myers",
  "--indent-heuristic",
  "--no-ext-diff",
  "--no-textconv",
  "--ignore-submodules=none"
];
var DIFF_ENV = {
  GIT_LITERAL_PATHSPECS: "1",
  GIT_CONFIG_COUNT: "2",
  GIT_CONFIG_KEY_0: "diff.suppressBlankEmpty",
  GIT_CONFIG_VALUE_0: "false",
  // Git does not load a file above this size.
  GIT_CONFIG_KEY_1: "core.bigFileThreshold",
  GIT_CONFIG_VALUE_1: String(MAX_DIFF_BYTES)
};
var FILES_PER_COMMAND = 100;
async function readDiff(repository, base, head) {
  const patch = await runDiff(repository, [base, head, "--"]);
  const files = parseSections(patch.toString());
  const hidden = await findHiddenText(repository, files);
  const revealed = /* @__PURE__ */ new Map();
  const identity = ({ status, path }) => `${status} ${path}`;
  let room = MAX_DIFF_BYTES - patch.length;
  for (let start = 0; start < hidden.length; start += FILES_PER_COMMAND) {
    const paths = hidden.slice(start, start + FILES_PER_COMMAND).flatMap(({ oldPath, path }) => [oldPath, path]);
    const text = await runDiff(repository, ["--text", base, head, "--", ...new Set(paths)], room);
    room -= text.length;
    for (const file of parseSections(text.toString())) revealed.set(identity(file), file);
  }
  return files.map((file) => revealed.get(identity(file)) ?? withoutBinaryLines(file));
}
function diffText(repository, base, head, { binary = false } = {}) {
  return runDiff(repository, [...binary ? ["--binary"] : [], base, head, "--"]);
}
function changeSize(files) {
  const counts = { added: 0, removed: 0, context: 0 };
  for (const { hunks } of files) {
    for (const { lines } of hunks) for (const { kind } of lines) counts[kind] += 1;
  }
  return { files: files.length, added: counts.added, removed: counts.removed };
}
async function runDiff(repository, args, maxBytes = MAX_DIFF_BYTES) {
  const { stdout, truncated } = await runGit(repository, [...DIFF_TREE, ...args], { env: DIFF_ENV, maxBytes });
  if (truncated) throw diffTooLarge();
  return stdout;
}

// src/settings/merge.ts
function mergeSettings(...layers) {
  const merged = {};
  const definitions = /* @__PURE__ */ new Map();
  for (const layer of layers) {
    if (layer === void 0) continue;
    Object.assign(
      merged,
      Object.fromEntries(Object.entries(layer).filter(([, value]) => value !== void 0))
    );
    if (layer.agents === void 0) continue;
    merged.agents = layer.agents.map(
      (entry) => typeof entry === "string" ? definitions.get(entry.toLowerCase()) ?? entry : entry
    );
    for (const entry of layer.agents) {
      if (typeof entry !== "string" && entry.name !== void 0) definitions.set(entry.name.toLowerCase(), entry);
    }
  }
  return merged;
}

// src/git/change.ts
async function findCommit(repository, name) {
  const args = ["rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`];
  return await git(repository, args, { allowExit: [1] }) || void 0;
}
async function resolveCommit(repository, name) {
  const commit = await findCommit(repository, name);
  if (commit !== void 0) return commit;
  throw new PatchraceError(
    `"${name}" is not a commit in ${repository.directory}.`,
    "Check its spelling, or fetch it first (in a shallow clone: git fetch --unshallow)."
  );
}
async function findMergeBase(repository, base, head) {
  return await git(repository, ["merge-base", base, head], { allowExit: [1] }) || void 0;
}
async function readChange(repository, baseName, headName) {
  const [baseTip, head] = await Promise.all([resolveCommit(repository, baseName), resolveCommit(repository, headName)]);
  const base = await findMergeBase(repository, baseTip, head);
  if (base === void 0) {
    throw new PatchraceError(
      `${baseName} and ${headName} share no history here.`,
      "In a shallow clone run git fetch --unshallow; otherwise check the two names."
    );
  }
  const log = await git(repository, [
    "log",
    "--reverse",
    "--no-merges",
    "--max-count=50",
    "--format=%B",
    `${base}..${head}`,
    "--"
  ]);
  const [title = "", ...body] = log.trim().split("\n");
  const { baseBranch } = await readBaseTarget(repository, baseName);
  return {
    base,
    head,
    title,
    body: body.join("\n").trim(),
    ...baseTip !== base && { baseTip },
    ...baseBranch && { baseBranch }
  };
}
async function readBaseTarget(repository, name) {
  const args = ["rev-parse", "--verify", "--quiet", "--symbolic-full-name", "--end-of-options", name];
  const [baseTip, ref] = await Promise.all([
    findCommit(repository, name),
    git(repository, args, { allowExit: [1, 128] })
  ]);
  return { baseTip, baseBranch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)/.exec(ref)?.[1] };
}

// src/git/default-branch.ts
var REMOTES = ["upstream", "origin"];
var USUAL_NAMES = ["main", "master", "trunk", "develop"];
async function findDefaultBranch(repository) {
  const format = "--format=%(refname) %(symref) %(HEAD)";
  const patterns = ["refs/heads", ...REMOTES.map((remote) => `refs/remotes/${remote}`)];
  const rows = (await git(repository, ["for-each-ref", format, ...patterns])).split("\n").filter(Boolean);
  const refs = rows.map((row) => {
    const [ref = "", target = "", marker] = row.split(" ");
    return { ref, name: branchName(ref), target, isCurrent: marker === "*" };
  });
  const names = new Set(refs.map(({ name: name2 }) => name2));
  const declared = REMOTES.map((remote) => refs.find(({ ref }) => ref === `refs/remotes/${remote}/HEAD`)?.target);
  const isAlone = refs.length === 1 && refs[0]?.isCurrent === true;
  const candidates = [...declared.map((target = "") => branchName(target)), ...USUAL_NAMES, ...isAlone ? names : []];
  const name = candidates.find((candidate) => names.has(candidate));
  if (name === void 0) return void 0;
  const copies = refs.filter((ref) => ref.name === name);
  return { name, refs: copies.map(({ ref }) => ref), current: copies.find(({ isCurrent }) => isCurrent)?.ref };
}
function branchName(ref) {
  return ref.replace(/^refs\/(heads|remotes\/[^/]+)\//, "");
}
async function findForkPoint(repository, head) {
  const branch = await findDefaultBranch(repository);
  if (branch === void 0) {
    throw new PatchraceError(
      "The default branch could not be told: no remote names one, and there is no main or master.",
      "Name the branch to compare with: --base BRANCH."
    );
  }
  const pushed = branch.refs.filter((ref) => ref !== branch.current);
  const refs = head === "HEAD" && pushed.length > 0 ? pushed : branch.refs;
  const base = await git(repository, ["merge-base", head, ...refs], { allowExit: [1] });
  if (base !== "") return { base, name: branch.name, refs };
  throw new PatchraceError(
    `${head} and the default branch ${branch.name} share no history here.`,
    "In a shallow clone run git fetch --unshallow; otherwise name the branch to compare with: --base BRANCH."
  );
}
async function findBaseTarget(repository, baseName, head) {
  if (baseName !== void 0) return readBaseTarget(repository, baseName);
  const { name, refs } = await findForkPoint(repository, head);
  return { baseBranch: name, baseTip: await git(repository, ["rev-list", "-1", "--date-order", ...refs, "--"]) };
}

// src/support/input.ts
var STDIN = ["-", "/dev/stdin"];
async function readInput(path, maxBytes, tooLarge) {
  const chunks = [];
  let size = 0;
  try {
    const isStdin = STDIN.includes(path);
    if ((isStdin ? fstatSync(0) : statSync(path)).size > maxBytes) throw tooLarge();
    for await (const chunk of isStdin ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    if (errorCode(error) === "ENOENT") throw new PatchraceError(`${path} does not exist.`, "Check the path.");
    if (errorCode(error) === "EISDIR") throw new PatchraceError(`${path} is a folder.`, "Name a file.");
    throw error;
  }
  return Buffer.concat(chunks);
}

// src/settings/limits.ts
var MAX_FILE_BYTES = 10 * 1024 * 1024;
function fileTooLarge(fileName) {
  return new PatchraceError(
    `${fileName} is larger than the limit of 10 MB for a settings or task file.`,
    "Keep large files in the repository and refer to them by path."
  );
}

// src/settings/typed-value.ts
function typedValue(value, place) {
  if (typeof value === "string")
    return value.trim() === "" ? { place, kind: "empty" } : { place, kind: "text", text: value };
  if (typeof value === "number" || typeof value === "boolean") return { place, kind: "text", text: String(value) };
  if (Array.isArray(value)) return { place, kind: "list", items: value.map((item) => typedValue(item, place)) };
  if (typeof value !== "object" || value === null) return { place, kind: "empty" };
  const entries = Object.entries(value).map(([key, item]) => ({ key, place, value: typedValue(item, place) }));
  return { place, kind: "map", entries };
}
function inputError(place, cause, remedy) {
  return new PatchraceError(`${place}: ${cause}.`, remedy);
}
function quoted(text) {
  return `"${truncate(oneLine(text.slice(0, 200)), 60)}"`;
}

// src/settings/scalars.ts
var YES = ["true", "yes", "y", "on", "1"];
var NO = ["false", "no", "n", "off", "0"];
var SECONDS_IN = [
  [/^(ms|msecs?|milliseconds?)$/, 1e-3],
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, 86400]
];
function meansNo(text) {
  return NO.includes(text.trim().toLowerCase());
}
function readBoolean({ text, name, place }) {
  if (meansNo(text)) return false;
  if (YES.includes(text.trim().toLowerCase())) return true;
  throw inputError(place, `${name} must be true or false, not ${quoted(text)}`, "Write true, false, yes or no.");
}
function readNumber(scalar, digits = scalar.text) {
  const { text, name, place } = scalar;
  const bare = digits.trim().replace(/(?<=\d)[_\s](?=\d{3}\b)/g, "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(bare)) {
    throw inputError(
      place,
      `${name} is ambiguous: the comma in ${quoted(text)} may mark thousands or decimals`,
      `Write ${bare.replace(",", "")} or ${Number(bare.replace(",", "."))}.`
    );
  }
  if (/^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(bare)) return Number(bare.replace(",", "."));
  throw inputError(place, `${name} must be a number, not ${quoted(text)}`, "Write it in digits, such as 3 or 2.5.");
}
function readDollars(scalar) {
  return readNumber(scalar, scalar.text.trim().replace(/^(US\$|USD|\$)|(USD|\$)$/i, ""));
}
function readWeight(scalar) {
  return readNumber(scalar, scalar.text.trim().replace(/%$/, ""));
}
function readScore(scalar) {
  const { text, name, place } = scalar;
  const digits = text.trim().replace(/(%|\/\s?100)$/, "");
  const score = readNumber(scalar, digits);
  if (score < 0 || score > 100) {
    throw inputError(place, `${name} must be from 0 to 100, not ${quoted(text)}`, "The default is 80.");
  }
  if (score > 0 && score < 1 && digits === text.trim()) {
    throw inputError(
      place,
      `${name} is ambiguous: scores run from 0 to 100, and ${quoted(text)} looks like a fraction`,
      `Write ${Number((score * 100).toPrecision(12))}, or ${score}% if you mean it.`
    );
  }
  return score;
}
function readDuration(scalar) {
  const { name, place } = scalar;
  const text = scalar.text.trim().toLowerCase();
  const remedy = "Write seconds, or a time such as 90s, 10m or 1h30m.";
  if (/^\d+:\d\d$/.test(text)) {
    throw inputError(place, `${name} is ambiguous: ${quoted(text)} may be hours or minutes`, remedy);
  }
  if (/^\d+:\d\d:\d\d$/.test(text)) return text.split(":").reduce((total, part) => total * 60 + Number(part), 0);
  if (/^[+-]?[\d.,_\s]+(e[+-]?\d+)?$/.test(text)) return readNumber(scalar);
  const parts = [...text.matchAll(/([\d.,]+)\s*([a-z]+)\s*/gy)];
  const notDuration = inputError(place, `${name} must be a duration, not ${quoted(scalar.text)}`, remedy);
  if (parts.map(([part]) => part).join("") !== text) throw notDuration;
  return parts.reduce((total, [, amount = "", unit = ""]) => {
    const seconds = SECONDS_IN.find(([names]) => names.test(unit))?.[1];
    if (seconds === void 0) throw notDuration;
    return total + readNumber(scalar, amount) * seconds;
  }, 0);
}
function splitList(text) {
  return (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter((item) => item !== "");
}

// src/settings/load.ts
import { posix } from "node:path";
var DEFAULT_CONFIG_PATH = ".github/patchrace.yml";
var DEFAULT_CONFIG_PATHS = [DEFAULT_CONFIG_PATH, ".github/patchrace.yaml"];
async function readSettingsFile(path, warn) {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import("./parse-UPOTRIBW.js")).parseSettings(bytes, path, warn);
}
async function readTaskFile(path, warn) {
  const bytes = await readInput(path, MAX_FILE_BYTES, () => fileTooLarge(path));
  return (await import("./parse-UPOTRIBW.js")).parseTaskFile(bytes, path, warn);
}
async function readBaseSettings(repository, { base, head, path = DEFAULT_CONFIG_PATH, check }) {
  const wanted = posix.normalize(path.replaceAll("\\", "/"));
  if (/^(\/|\.\.\/)|[\r\n]/.test(wanted)) {
    throw new PatchraceError(`The settings file ${path} is outside the repository.`, "Give its path from the top.");
  }
  const isDefault = wanted === DEFAULT_CONFIG_PATH;
  const [inForce, proposed] = await findFiles(repository, [base, head], isDefault ? DEFAULT_CONFIG_PATHS : [wanted]);
  if (inForce === void 0 && proposed === void 0 && !isDefault) {
    throw new PatchraceError(`The settings file ${path} does not exist.`, "Check the path, and that it is committed.");
  }
  const notes = [];
  const parse = async (file) => {
    const settings = await parseCommitted(repository, file, (note) => notes.push(note));
    await check?.(settings);
    return settings;
  };
  const current = inForce && await orProblem(parse(inForce));
  const isChanged = inForce?.id !== proposed?.id;
  const next = isChanged && proposed ? await orProblem(parse(proposed)) : void 0;
  if (current instanceof PatchraceError) {
    if (!isChanged || next instanceof PatchraceError) throw current;
    notes.push(`The base commit's settings are invalid, so defaults were used. ${current.problem.message}`);
  }
  if (next instanceof PatchraceError) {
    notes.push(`This change's settings file is invalid, and will stop every run once it is merged. ${next.message}`);
  } else if (isChanged) {
    notes.push(describeEdit(inForce, proposed));
  }
  return { settings: current instanceof PatchraceError ? {} : current ?? {}, notes };
}
function describeEdit(inForce, proposed) {
  const after = "That applies after the merge;";
  if (inForce === void 0)
    return `This change adds ${proposed?.path ?? ""}, which is valid. ${after} this run did not use it.`;
  const edit = proposed === void 0 ? `removes ${inForce.path}` : `edits ${proposed.path}, which is valid`;
  return `This change ${edit}. ${after} this run used the base commit's settings.`;
}
async function orProblem(parsing) {
  try {
    return await parsing;
  } catch (error) {
    if (error instanceof PatchraceError) return error;
    throw error;
  }
}
async function findFiles(repository, trees, paths) {
  if (!(await Promise.all(trees.map((tree) => mayHold(repository, tree, paths)))).includes(true)) return [];
  const input = trees.flatMap((tree) => paths.map((path) => `${tree}:${path}
`)).join("");
  const answers = (await runGit(repository, ["cat-file", "--batch-check"], { input })).stdout.toString().split("\n");
  return trees.map(
    () => answers.splice(0, paths.length).flatMap((answer, index) => {
      const [, id, size] = /^([\da-f]+) blob (\d+)$/.exec(answer) ?? [];
      return id === void 0 ? [] : [{ path: paths[index] ?? "", id, size: Number(size) }];
    })[0]
  );
}
async function mayHold(repository, tree, paths) {
  const folders = new Set(paths.map((path) => path.slice(0, path.lastIndexOf("/") + 1)));
  const listings = await readObjects(repository, tree, [...folders], "tree");
  return listings.some(({ content }) => paths.some((path) => content.includes(` ${posix.basename(path)}\0`)));
}
async function parseCommitted(repository, { path, id, size }, warn) {
  if (size > MAX_FILE_BYTES) throw fileTooLarge(path);
  const [{ stdout }, { parseSettings }] = await Promise.all([
    runGit(repository, ["cat-file", "blob", id]),
    import("./parse-UPOTRIBW.js")
  ]);
  return parseSettings(stdout, path, warn);
}

// src/cli/settings.ts
import { join, resolve as resolve2 } from "node:path";

// src/gate/rule-settings.ts
async function checkRules({ rubric }) {
  if (rubric?.rules === void 0) return;
  const { checkRuleNames } = await import("./assess-ZDCICL4B.js");
  await checkRuleNames(Object.keys(rubric.rules));
}

// src/cli/settings.ts
var ORIGIN = "The command line";
async function loadCliSettings(context, flags, options = {}) {
  const overrides = await readFlags({ ...flagValues(flags), ...options.values });
  const { change, repository } = options;
  if (flags.config === void 0 && change !== void 0) {
    const source = { base: change.base, head: change.head, check: checkRules };
    return { ...await readBaseSettings(repository ?? await openRepository(context), source), overrides };
  }
  const path = flags.config === void 0 ? await findOnDisk(context, repository) : resolve2(context.cwd, flags.config);
  const notes = [];
  const settings = path === void 0 ? {} : await readSettingsFile(path, (note) => notes.push(note));
  return { settings, overrides, notes };
}
function minScoreFlag(text) {
  return text === void 0 ? {} : { min_score: readScore({ text, name: "--min-score", place: ORIGIN }) };
}
async function findOnDisk(context, known) {
  const top = (known ?? await findRepository(context))?.directory ?? context.cwd;
  return DEFAULT_CONFIG_PATHS.map((path) => join(top, path)).find((path) => existsSync(path));
}
async function readFlags(values) {
  if (Object.values(values).every((value) => value === void 0)) return {};
  return (await import("./parse-UPOTRIBW.js")).settingsFromValues(values, ORIGIN);
}

// src/report/format.ts
var NO_VALUE = "\u2013";
function formatCost({ usd, source }) {
  if (usd === null || source === "unknown") return "unknown";
  if (usd > 0 && usd < 1e-4) return "<$0.0001";
  const digits = usd > 0 && usd < 0.01 ? 4 : 2;
  return `${source === "estimated" ? "~" : ""}$${usd.toFixed(digits)}`;
}
function formatCostWithSource(cost) {
  const amount = formatCost(cost);
  return amount === "unknown" ? amount : `${amount} (${cost.source})`;
}
function formatSeconds(seconds) {
  if (seconds < 9.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole}s`;
  const pad = (part) => String(part).padStart(2, "0");
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${pad(whole % 60)}s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)}h ${pad(minutes % 60)}m`;
}
function formatScore(score) {
  return score === null ? NO_VALUE : String(Number(score.toFixed(1)));
}
function formatPercent(fraction) {
  const percent = Math.round(fraction * 100);
  if (percent === 100 && fraction < 1) return ">99%";
  if (percent === 0 && fraction > 0) return "<1%";
  return `${percent}%`;
}
function formatTime(isoTime) {
  return isoTime.slice(0, 16).replace("T", " ");
}

// src/report/time.ts
var STEPS = {
  setup: "setup",
  start: "the start",
  base: "the base",
  agents: "agents",
  patches: "patches",
  reruns: "reruns",
  proof: "proof",
  tricks: "trick checks",
  "cross-tests": "cross-tests",
  lint: "lint"
};
var NOT_TESTS = ["setup", "agents", "lint"];
var DROPPED = {
  "cross-tests": "some or all runs of the entries' tests against each other",
  proof: "trying new tests without the source change, where no outcome hung on it",
  "agent-time": "part of the agents' own time"
};
function describeTime({ time }) {
  if (time === void 0 || time.steps.length === 0) return void 0;
  const tests = time.steps.filter(({ purpose }) => !NOT_TESTS.includes(purpose));
  const total = (kind) => tests.reduce((sum, step) => sum + step[kind], 0);
  const steps = time.steps.map(({ purpose, seconds }) => `${STEPS[purpose]} ${formatSeconds(seconds)}`);
  return `${plural(total("runs"), "whole test run")} and ${total("partialRuns")} partial. Time: ${steps.join(", ")}.`;
}
function describeLimit({ time }) {
  const { limitSeconds, dropped = [], ranOut } = time ?? {};
  if (limitSeconds === void 0 || dropped.length === 0 && !ranOut) return void 0;
  return [
    ranOut && `The time limit of ${formatSeconds(limitSeconds)} was reached before all was judged.`,
    dropped.length > 0 && `Dropped to keep within time_limit: ${dropped.map((what) => DROPPED[what]).join("; ")}.`
  ].filter(Boolean).join(" ");
}
function notesWithTime(record) {
  return [...record.notes, describeLimit(record), describeTime(record)].filter((note) => note !== void 0);
}

// src/git/diff-range.ts
var PLAIN_NAME = /^\w(?!.*\.\.)[\w./~^@+-]*$/;
var ANSWER = /^([\da-f]+)\n[\da-f]+\n\^([\da-f]+)\n(?:\^[\da-f]+\n)*(?:.+\n)?(.+)\n$/;
async function resolveRange(repository, baseName, headName) {
  const { base, head } = await askAtOnce(repository, baseName, headName) ?? await readChange(repository, baseName, headName);
  return { base, head };
}
async function openRange(context, baseName, headName) {
  const { cwd, env, signal } = context;
  const here = { directory: cwd, env, signal };
  const answer = await askAtOnce(here, baseName, headName);
  const repository = answer ? { ...here, directory: answer.directory } : await openRepository(context);
  const { base, head } = answer ?? await readChange(here, baseName, headName);
  return { repository, range: { base, head } };
}
async function askAtOnce(repository, baseName, headName) {
  if (!PLAIN_NAME.test(baseName) || !PLAIN_NAME.test(headName)) return void 0;
  const args = ["rev-parse", `${baseName}^{commit}...${headName}^{commit}`, ...LOCATION_FLAGS];
  const { stdout } = await runGit(repository, args, { allowExit: [128] });
  const [, head, base, directory] = ANSWER.exec(stdout.toString()) ?? [];
  return head === void 0 || base === void 0 || directory === void 0 ? void 0 : { base, head, directory };
}

// src/gate/subject.ts
async function withSubject(context, source, work) {
  if ("change" in source) return work(changeSubject(await openRepository(context), source.change));
  const { withDiff, withWorkingTree } = await import("./uncommitted-6OWZV7SW.js");
  return "diff" in source ? withDiff(context, source.diff, work) : withWorkingTree(context, source.workingTree.base, work);
}
function changeSubject(repository, change, findTarget) {
  const { base, head, title, pullRequest, baseTip, baseBranch } = change;
  return {
    readFiles: () => readDiff(repository, base, head),
    sides: { repository, base, head, findTarget: findTarget ?? (() => Promise.resolve({ baseTip, baseBranch })) },
    change: { base, head, ...title !== void 0 && { title }, ...pullRequest !== void 0 && { pullRequest } },
    notes: []
  };
}

// src/report/terminal/gate.ts
var import_picocolors = __toESM(require_picocolors(), 1);
var BAR_WIDTH = 20;
var CATEGORIES = { empty: "empty change", docs: "docs only", tests: "tests only", ci: "CI only", code: void 0 };
function renderGate(gate, { color, notes = [] }) {
  const colors = (0, import_picocolors.createColors)(color);
  const isEmpty = gate.category === "empty";
  const blocks = [
    [headline(gate, colors), ...waiverLine(gate, colors), ...gate.reasons.map((reason) => `  ${oneLine(reason)}`)],
    ...findingBlocks(gate.findings, colors),
    isEmpty ? [] : dimensionLines(gate, colors),
    checkLines(gate),
    gate.sensitivePaths.map(({ path, kind }) => `${colors.yellow("Sensitive")} ${oneLine(path)} (${oneLine(kind)})`),
    [...isEmpty ? [] : [summary(gate)], ...[...notes, ...gate.notes].map(oneLine)].map((line) => colors.dim(line))
  ];
  return blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n")).join("\n\n");
}
function findingPlace({ path, line }) {
  return `${oneLine(path)}${line === void 0 ? "" : `:${line}`}`;
}
function headline({ verdict, score, minScore, waiver, category }, colors) {
  const title = {
    pass: waiver ? colors.yellow("Gate passed with a waiver") : colors.green("Gate passed"),
    fail: colors.red("Gate failed"),
    unknown: colors.yellow("Gate could not tell")
  }[verdict];
  const rubric = category === "empty" ? "empty change" : `score ${formatScore(score)}, needs ${formatScore(minScore)}`;
  return `${colors.bold(title)} \xB7 ${rubric}`;
}
function waiverLine({ waiver }, colors) {
  if (waiver === void 0) return [];
  const { by, label, commit } = waiver;
  return [
    `  ${colors.yellow(oneLine(`Waived by ${by} with the label "${label}", for commit ${commit.slice(0, 7)} only.`))}`
  ];
}
function findingBlocks(findings, colors) {
  const paint = { blocker: colors.red, warning: colors.yellow, note: colors.cyan };
  const groupOf = ({ severity, rule }) => `${severity} ${rule}`;
  const leaders = findings.filter(
    (finding, index) => findings.findIndex((other) => groupOf(other) === groupOf(finding)) === index
  );
  return leaders.map((leader) => {
    const advice = oneLine(`${leader.harm ?? ""} ${leader.remedy ?? ""}`);
    return [
      `${paint[leader.severity](leader.severity)} ${colors.bold(oneLine(leader.rule))}`,
      ...findings.filter((finding) => groupOf(finding) === groupOf(leader)).map((finding) => `  ${findingPlace(finding)}  ${oneLine(finding.message)}`),
      ...advice === "" ? [] : [`  ${colors.dim(advice)}`]
    ];
  });
}
function dimensionLines({ dimensions }, colors) {
  const width = Math.max(...DIMENSIONS.map((name) => name.length));
  return DIMENSIONS.map((name) => {
    const score = dimensions[name];
    const paint = score >= 80 ? colors.green : score >= 50 ? colors.yellow : colors.red;
    const bar = "\u2588".repeat(Math.floor(score / 100 * BAR_WIDTH)).padEnd(BAR_WIDTH, "\u2591");
    return `${name.replace("-", " ").padEnd(width)}  ${paint(bar)} ${formatScore(score).padStart(3)}`;
  });
}
function checkLines({ tests, lint = "not-run", output }) {
  const lines = [];
  if (tests?.evidence === "per-test") {
    const fixed = tests.fixed.length > 0 ? `, ${tests.fixed.length} fixed` : "";
    lines.push(`Tests: ${tests.passed} passed, ${tests.failed} failed, ${tests.skipped} skipped${fixed}`);
  } else if (tests?.evidence === "exit-code") {
    lines.push(`Tests: the command ${tests.failed > 0 ? "failed" : "passed"}`);
  }
  if (lint !== "not-run") lines.push(`Lint: ${lint}`);
  const printed = output === void 0 ? [] : visibleText(output).trimEnd().split("\n");
  return [...lines, ...printed.map((line) => `  \u2502 ${line}`)];
}
function summary({ size, category, autoMergeEligible }) {
  const counts = `${plural(size.files, "file")}, +${size.added} \u2212${size.removed}`;
  return [counts, CATEGORIES[category], autoMergeEligible && "eligible for auto-merge"].filter(Boolean).join(" \xB7 ");
}

// src/cli/engine.ts
import { setFlagsFromString } from "node:v8";
function tuneForShortRun() {
  setFlagsFromString("--no-regexp-tier-up");
  setFlagsFromString("--wasm-tiering-budget=1000000000");
}

// import("./commands/**/*.ts") in src/cli/program.ts
var globImport_commands_ts = __glob({
  "./commands/apply.ts": () => import("./apply-UI56SPFN.js"),
  "./commands/assess.ts": () => import("./assess-N65OBGQQ.js"),
  "./commands/benchmark.ts": () => import("./benchmark-LYDN4TND.js"),
  "./commands/calibrate.ts": () => import("./calibrate-JAVJU4UV.js"),
  "./commands/context-eval.ts": () => import("./context-eval-35CFULHM.js"),
  "./commands/dashboard.ts": () => import("./dashboard-53OXOWD3.js"),
  "./commands/demo.ts": () => import("./demo-WGKKEJUY.js"),
  "./commands/diff.ts": () => import("./diff-W676NMPJ.js"),
  "./commands/doctor.ts": () => import("./doctor-VHOJCJ5D.js"),
  "./commands/export.ts": () => import("./export-FHOXQTEL.js"),
  "./commands/gate.ts": () => import("./gate-T3JUA2JJ.js"),
  "./commands/history.ts": () => import("./history-RQ7ELEPD.js"),
  "./commands/init.ts": () => import("./init-VP2TSOU2.js"),
  "./commands/leaderboard.ts": () => import("./leaderboard-HT2CS4QG.js"),
  "./commands/mine.ts": () => import("./mine-7WRJKV4G.js"),
  "./commands/race.ts": () => import("./race-3RU2HKSQ.js"),
  "./commands/ratings.ts": () => import("./ratings-KQHAYYU4.js"),
  "./commands/results.ts": () => import("./results-EOQVRRMG.js"),
  "./commands/review.ts": () => import("./review-ANDEHDJZ.js"),
  "./commands/run.ts": () => import("./run-XVTHOBDV.js"),
  "./commands/tasks.ts": () => import("./tasks-ZOAZWD6A.js"),
  "./commands/trend.ts": () => import("./trend-VSHU4AEK.js"),
  "./commands/validate.ts": () => import("./validate-H7LNWII5.js"),
  "./commands/verify.ts": () => import("./verify-WHVYQYKX.js")
});

// src/cli/program.ts
var COMMANDS = [
  "demo",
  "init",
  "doctor",
  "gate",
  "calibrate",
  "run",
  "race",
  "diff",
  "apply",
  "review",
  "tasks",
  "assess",
  "mine",
  "validate",
  "benchmark",
  "context-eval",
  "export",
  "results",
  "history",
  "leaderboard",
  "trend",
  "ratings",
  "dashboard",
  "verify"
];
async function createProgram(wanted) {
  const program2 = new Command("patchrace").description("Gate pull requests, race coding agents on them, and benchmark agents on your own code.").version(VERSION).showSuggestionAfterError().exitOverride().addHelpText("after", "\nExample:\n  patchrace demo");
  const names = wanted !== void 0 && COMMANDS.includes(wanted) ? [wanted] : COMMANDS;
  const modules = await Promise.all(names.map((name) => globImport_commands_ts(`./commands/${name}.ts`)));
  for (const { register } of modules) register(program2);
  return program2;
}

export {
  PatchraceError,
  errorCode,
  errorMessage,
  toProblem,
  aborted,
  callbackify,
  debuglog,
  inspect,
  isDeepStrictEqual,
  promisify,
  stripVTControlCharacters,
  visibleText,
  spellInvisible,
  oneLine,
  truncate,
  headAndTail,
  plural,
  listSome,
  fenced,
  compareText,
  withoutWorkflowCommands,
  escapeRegExp,
  accessSync,
  appendFileSync,
  closeSync,
  constants,
  copyFileSync,
  createReadStream,
  createWriteStream,
  existsSync,
  fstatSync,
  linkSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
  runGit,
  git,
  gitFields,
  withSharedReader,
  readObjects,
  readFiles,
  readText,
  EXIT,
  print,
  printData,
  printJson,
  writeOutput,
  printNote,
  printError,
  useColor,
  CommanderError,
  InvalidArgumentError,
  Option,
  VERSION,
  assetPath,
  grammarPath,
  parserRuntimePath,
  builtinTasksPath,
  SCHEMA_VERSION,
  OUTCOMES,
  isRanked,
  SCORE_PARTS,
  DIMENSIONS,
  REVIEW_SEVERITIES,
  PULL_REQUEST_ENTRY,
  PURPOSES,
  DROPPABLE,
  beginRecord,
  endRecord,
  findRepository,
  openRepository,
  repositoryPaths,
  formatDiff,
  MAX_DIFF_BYTES,
  MAX_DIFF_FILES,
  diffTooLarge,
  tooManyFiles,
  withContext,
  addCommonFlags,
  addAgentFlags,
  formatOption,
  collect,
  examples,
  decodeUtf16,
  parseDiff,
  readDiff,
  diffText,
  changeSize,
  mergeSettings,
  findCommit,
  resolveCommit,
  findMergeBase,
  readChange,
  findDefaultBranch,
  findForkPoint,
  findBaseTarget,
  readInput,
  MAX_FILE_BYTES,
  fileTooLarge,
  typedValue,
  inputError,
  quoted,
  meansNo,
  readBoolean,
  readNumber,
  readDollars,
  readWeight,
  readScore,
  readDuration,
  splitList,
  DEFAULT_CONFIG_PATH,
  DEFAULT_CONFIG_PATHS,
  readSettingsFile,
  readTaskFile,
  readBaseSettings,
  checkRules,
  loadCliSettings,
  minScoreFlag,
  NO_VALUE,
  formatCost,
  formatCostWithSource,
  formatSeconds,
  formatScore,
  formatPercent,
  formatTime,
  describeTime,
  describeLimit,
  notesWithTime,
  resolveRange,
  openRange,
  withSubject,
  changeSubject,
  require_picocolors,
  renderGate,
  findingPlace,
  tuneForShortRun,
  createProgram
};
