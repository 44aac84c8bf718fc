import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  require_dist
} from "./chunk-CTFTGPLW.js";
import {
  onlyInstallsTools
} from "./chunk-LVPQQIH6.js";
import {
  ECOSYSTEMS,
  isInside,
  keysOf,
  shellWord,
  stringsOf,
  toLine,
  valueAt,
  withoutRepeats
} from "./chunk-ORERG3TO.js";
import "./chunk-36E5E6EN.js";
import "./chunk-WTK666KO.js";
import "./chunk-SML4L5V2.js";
import {
  require_picomatch
} from "./chunk-J5P5SBCC.js";
import {
  isNamedAsTest,
  isRecord,
  memoize,
  parseJsonObject
} from "./chunk-56O5VIGJ.js";
import {
  readSyntax
} from "./chunk-W2HGYWJS.js";
import {
  decodeUtf16,
  isDeepStrictEqual,
  oneLine,
  truncate
} from "./chunk-MD3NMZMT.js";
import {
  __export,
  __toESM
} from "./chunk-ZLRVVXF5.js";

// src/workspace/learn/ci.ts
import { posix as posix5 } from "node:path";

// src/workspace/learn/dev-container.ts
var FILES = [".devcontainer/devcontainer.json", ".devcontainer.json"];
var ON_CREATION = ["onCreateCommand", "updateContentCommand", "postCreateCommand"];
async function readDevContainer(tree) {
  const found = await tree.parsed(FILES);
  if (found === void 0) return void 0;
  const settings = found.value;
  const variables = ["containerEnv", "remoteEnv"].map((key) => valueAt(settings, key)).filter(isRecord).flatMap((each) => Object.entries(each));
  const env = Object.fromEntries(
    variables.flatMap(
      ([name, value]) => /^\w+$/.test(name) && typeof value === "string" && !value.includes("${") ? [[name, value]] : []
    )
  );
  const scripts = ON_CREATION.flatMap((key) => linesOf(valueAt(settings, key))).map((line) => {
    const text = line.replaceAll("${containerWorkspaceFolder}", ".");
    return { text, folder: "", env, .../\$\{\w+Env:/.test(text) && { flaw: "needs a value from a real run" } };
  });
  return { file: found.path, scripts };
}
function linesOf(command) {
  if (isRecord(command)) return Object.values(command).flatMap(linesOf);
  return Array.isArray(command) ? [stringsOf(command).map(shellWord).join(" ")] : stringsOf(command);
}

// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
  const len = text.length;
  let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
  function scanHexDigits(count, exact) {
    let digits = 0;
    let value2 = 0;
    while (digits < count || !exact) {
      let ch = text.charCodeAt(pos);
      if (ch >= 48 && ch <= 57) {
        value2 = value2 * 16 + ch - 48;
      } else if (ch >= 65 && ch <= 70) {
        value2 = value2 * 16 + ch - 65 + 10;
      } else if (ch >= 97 && ch <= 102) {
        value2 = value2 * 16 + ch - 97 + 10;
      } else {
        break;
      }
      pos++;
      digits++;
    }
    if (digits < count) {
      value2 = -1;
    }
    return value2;
  }
  function setPosition(newPosition) {
    pos = newPosition;
    value = "";
    tokenOffset = 0;
    token = 16;
    scanError = 0;
  }
  function scanNumber() {
    let start = pos;
    if (text.charCodeAt(pos) === 48) {
      pos++;
    } else {
      pos++;
      while (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
      }
    }
    if (pos < text.length && text.charCodeAt(pos) === 46) {
      pos++;
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
      } else {
        scanError = 3;
        return text.substring(start, pos);
      }
    }
    let end = pos;
    if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
      pos++;
      if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) {
        pos++;
      }
      if (pos < text.length && isDigit(text.charCodeAt(pos))) {
        pos++;
        while (pos < text.length && isDigit(text.charCodeAt(pos))) {
          pos++;
        }
        end = pos;
      } else {
        scanError = 3;
      }
    }
    return text.substring(start, end);
  }
  function scanString() {
    let result = "", start = pos;
    while (true) {
      if (pos >= len) {
        result += text.substring(start, pos);
        scanError = 2;
        break;
      }
      const ch = text.charCodeAt(pos);
      if (ch === 34) {
        result += text.substring(start, pos);
        pos++;
        break;
      }
      if (ch === 92) {
        result += text.substring(start, pos);
        pos++;
        if (pos >= len) {
          scanError = 2;
          break;
        }
        const ch2 = text.charCodeAt(pos++);
        switch (ch2) {
          case 34:
            result += '"';
            break;
          case 92:
            result += "\\";
            break;
          case 47:
            result += "/";
            break;
          case 98:
            result += "\b";
            break;
          case 102:
            result += "\f";
            break;
          case 110:
            result += "\n";
            break;
          case 114:
            result += "\r";
            break;
          case 116:
            result += "	";
            break;
          case 117:
            const ch3 = scanHexDigits(4, true);
            if (ch3 >= 0) {
              result += String.fromCharCode(ch3);
            } else {
              scanError = 4;
            }
            break;
          default:
            scanError = 5;
        }
        start = pos;
        continue;
      }
      if (ch >= 0 && ch <= 31) {
        if (isLineBreak(ch)) {
          result += text.substring(start, pos);
          scanError = 2;
          break;
        } else {
          scanError = 6;
        }
      }
      pos++;
    }
    return result;
  }
  function scanNext() {
    value = "";
    scanError = 0;
    tokenOffset = pos;
    lineStartOffset = lineNumber;
    prevTokenLineStartOffset = tokenLineStartOffset;
    if (pos >= len) {
      tokenOffset = len;
      return token = 17;
    }
    let code = text.charCodeAt(pos);
    if (isWhiteSpace(code)) {
      do {
        pos++;
        value += String.fromCharCode(code);
        code = text.charCodeAt(pos);
      } while (isWhiteSpace(code));
      return token = 15;
    }
    if (isLineBreak(code)) {
      pos++;
      value += String.fromCharCode(code);
      if (code === 13 && text.charCodeAt(pos) === 10) {
        pos++;
        value += "\n";
      }
      lineNumber++;
      tokenLineStartOffset = pos;
      return token = 14;
    }
    switch (code) {
      // tokens: []{}:,
      case 123:
        pos++;
        return token = 1;
      case 125:
        pos++;
        return token = 2;
      case 91:
        pos++;
        return token = 3;
      case 93:
        pos++;
        return token = 4;
      case 58:
        pos++;
        return token = 6;
      case 44:
        pos++;
        return token = 5;
      // strings
      case 34:
        pos++;
        value = scanString();
        return token = 10;
      // comments
      case 47:
        const start = pos - 1;
        if (text.charCodeAt(pos + 1) === 47) {
          pos += 2;
          while (pos < len) {
            if (isLineBreak(text.charCodeAt(pos))) {
              break;
            }
            pos++;
          }
          value = text.substring(start, pos);
          return token = 12;
        }
        if (text.charCodeAt(pos + 1) === 42) {
          pos += 2;
          const safeLength = len - 1;
          let commentClosed = false;
          while (pos < safeLength) {
            const ch = text.charCodeAt(pos);
            if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
              pos += 2;
              commentClosed = true;
              break;
            }
            pos++;
            if (isLineBreak(ch)) {
              if (ch === 13 && text.charCodeAt(pos) === 10) {
                pos++;
              }
              lineNumber++;
              tokenLineStartOffset = pos;
            }
          }
          if (!commentClosed) {
            pos++;
            scanError = 1;
          }
          value = text.substring(start, pos);
          return token = 13;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
      // numbers
      case 45:
        value += String.fromCharCode(code);
        pos++;
        if (pos === len || !isDigit(text.charCodeAt(pos))) {
          return token = 16;
        }
      // found a minus, followed by a number so
      // we fall through to proceed with scanning
      // numbers
      case 48:
      case 49:
      case 50:
      case 51:
      case 52:
      case 53:
      case 54:
      case 55:
      case 56:
      case 57:
        value += scanNumber();
        return token = 11;
      // literals and unknown symbols
      default:
        while (pos < len && isUnknownContentCharacter(code)) {
          pos++;
          code = text.charCodeAt(pos);
        }
        if (tokenOffset !== pos) {
          value = text.substring(tokenOffset, pos);
          switch (value) {
            case "true":
              return token = 8;
            case "false":
              return token = 9;
            case "null":
              return token = 7;
          }
          return token = 16;
        }
        value += String.fromCharCode(code);
        pos++;
        return token = 16;
    }
  }
  function isUnknownContentCharacter(code) {
    if (isWhiteSpace(code) || isLineBreak(code)) {
      return false;
    }
    switch (code) {
      case 125:
      case 93:
      case 123:
      case 91:
      case 34:
      case 58:
      case 44:
      case 47:
        return false;
    }
    return true;
  }
  function scanNextNonTrivia() {
    let result;
    do {
      result = scanNext();
    } while (result >= 12 && result <= 15);
    return result;
  }
  return {
    setPosition,
    getPosition: () => pos,
    scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
    getToken: () => token,
    getTokenValue: () => value,
    getTokenOffset: () => tokenOffset,
    getTokenLength: () => pos - tokenOffset,
    getTokenStartLine: () => lineStartOffset,
    getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
    getTokenError: () => scanError
  };
}
function isWhiteSpace(ch) {
  return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
  return ch === 10 || ch === 13;
}
function isDigit(ch) {
  return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes2) {
  CharacterCodes2[CharacterCodes2["lineFeed"] = 10] = "lineFeed";
  CharacterCodes2[CharacterCodes2["carriageReturn"] = 13] = "carriageReturn";
  CharacterCodes2[CharacterCodes2["space"] = 32] = "space";
  CharacterCodes2[CharacterCodes2["_0"] = 48] = "_0";
  CharacterCodes2[CharacterCodes2["_1"] = 49] = "_1";
  CharacterCodes2[CharacterCodes2["_2"] = 50] = "_2";
  CharacterCodes2[CharacterCodes2["_3"] = 51] = "_3";
  CharacterCodes2[CharacterCodes2["_4"] = 52] = "_4";
  CharacterCodes2[CharacterCodes2["_5"] = 53] = "_5";
  CharacterCodes2[CharacterCodes2["_6"] = 54] = "_6";
  CharacterCodes2[CharacterCodes2["_7"] = 55] = "_7";
  CharacterCodes2[CharacterCodes2["_8"] = 56] = "_8";
  CharacterCodes2[CharacterCodes2["_9"] = 57] = "_9";
  CharacterCodes2[CharacterCodes2["a"] = 97] = "a";
  CharacterCodes2[CharacterCodes2["b"] = 98] = "b";
  CharacterCodes2[CharacterCodes2["c"] = 99] = "c";
  CharacterCodes2[CharacterCodes2["d"] = 100] = "d";
  CharacterCodes2[CharacterCodes2["e"] = 101] = "e";
  CharacterCodes2[CharacterCodes2["f"] = 102] = "f";
  CharacterCodes2[CharacterCodes2["g"] = 103] = "g";
  CharacterCodes2[CharacterCodes2["h"] = 104] = "h";
  CharacterCodes2[CharacterCodes2["i"] = 105] = "i";
  CharacterCodes2[CharacterCodes2["j"] = 106] = "j";
  CharacterCodes2[CharacterCodes2["k"] = 107] = "k";
  CharacterCodes2[CharacterCodes2["l"] = 108] = "l";
  CharacterCodes2[CharacterCodes2["m"] = 109] = "m";
  CharacterCodes2[CharacterCodes2["n"] = 110] = "n";
  CharacterCodes2[CharacterCodes2["o"] = 111] = "o";
  CharacterCodes2[CharacterCodes2["p"] = 112] = "p";
  CharacterCodes2[CharacterCodes2["q"] = 113] = "q";
  CharacterCodes2[CharacterCodes2["r"] = 114] = "r";
  CharacterCodes2[CharacterCodes2["s"] = 115] = "s";
  CharacterCodes2[CharacterCodes2["t"] = 116] = "t";
  CharacterCodes2[CharacterCodes2["u"] = 117] = "u";
  CharacterCodes2[CharacterCodes2["v"] = 118] = "v";
  CharacterCodes2[CharacterCodes2["w"] = 119] = "w";
  CharacterCodes2[CharacterCodes2["x"] = 120] = "x";
  CharacterCodes2[CharacterCodes2["y"] = 121] = "y";
  CharacterCodes2[CharacterCodes2["z"] = 122] = "z";
  CharacterCodes2[CharacterCodes2["A"] = 65] = "A";
  CharacterCodes2[CharacterCodes2["B"] = 66] = "B";
  CharacterCodes2[CharacterCodes2["C"] = 67] = "C";
  CharacterCodes2[CharacterCodes2["D"] = 68] = "D";
  CharacterCodes2[CharacterCodes2["E"] = 69] = "E";
  CharacterCodes2[CharacterCodes2["F"] = 70] = "F";
  CharacterCodes2[CharacterCodes2["G"] = 71] = "G";
  CharacterCodes2[CharacterCodes2["H"] = 72] = "H";
  CharacterCodes2[CharacterCodes2["I"] = 73] = "I";
  CharacterCodes2[CharacterCodes2["J"] = 74] = "J";
  CharacterCodes2[CharacterCodes2["K"] = 75] = "K";
  CharacterCodes2[CharacterCodes2["L"] = 76] = "L";
  CharacterCodes2[CharacterCodes2["M"] = 77] = "M";
  CharacterCodes2[CharacterCodes2["N"] = 78] = "N";
  CharacterCodes2[CharacterCodes2["O"] = 79] = "O";
  CharacterCodes2[CharacterCodes2["P"] = 80] = "P";
  CharacterCodes2[CharacterCodes2["Q"] = 81] = "Q";
  CharacterCodes2[CharacterCodes2["R"] = 82] = "R";
  CharacterCodes2[CharacterCodes2["S"] = 83] = "S";
  CharacterCodes2[CharacterCodes2["T"] = 84] = "T";
  CharacterCodes2[CharacterCodes2["U"] = 85] = "U";
  CharacterCodes2[CharacterCodes2["V"] = 86] = "V";
  CharacterCodes2[CharacterCodes2["W"] = 87] = "W";
  CharacterCodes2[CharacterCodes2["X"] = 88] = "X";
  CharacterCodes2[CharacterCodes2["Y"] = 89] = "Y";
  CharacterCodes2[CharacterCodes2["Z"] = 90] = "Z";
  CharacterCodes2[CharacterCodes2["asterisk"] = 42] = "asterisk";
  CharacterCodes2[CharacterCodes2["backslash"] = 92] = "backslash";
  CharacterCodes2[CharacterCodes2["closeBrace"] = 125] = "closeBrace";
  CharacterCodes2[CharacterCodes2["closeBracket"] = 93] = "closeBracket";
  CharacterCodes2[CharacterCodes2["colon"] = 58] = "colon";
  CharacterCodes2[CharacterCodes2["comma"] = 44] = "comma";
  CharacterCodes2[CharacterCodes2["dot"] = 46] = "dot";
  CharacterCodes2[CharacterCodes2["doubleQuote"] = 34] = "doubleQuote";
  CharacterCodes2[CharacterCodes2["minus"] = 45] = "minus";
  CharacterCodes2[CharacterCodes2["openBrace"] = 123] = "openBrace";
  CharacterCodes2[CharacterCodes2["openBracket"] = 91] = "openBracket";
  CharacterCodes2[CharacterCodes2["plus"] = 43] = "plus";
  CharacterCodes2[CharacterCodes2["slash"] = 47] = "slash";
  CharacterCodes2[CharacterCodes2["formFeed"] = 12] = "formFeed";
  CharacterCodes2[CharacterCodes2["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));

// node_modules/jsonc-parser/lib/esm/impl/string-intern.js
var cachedSpaces = new Array(20).fill(0).map((_, index) => {
  return " ".repeat(index);
});
var maxCachedValues = 200;
var cachedBreakLinesWithSpaces = {
  " ": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + " ".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + " ".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + " ".repeat(index);
    })
  },
  "	": {
    "\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\n" + "	".repeat(index);
    }),
    "\r": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r" + "	".repeat(index);
    }),
    "\r\n": new Array(maxCachedValues).fill(0).map((_, index) => {
      return "\r\n" + "	".repeat(index);
    })
  }
};

// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions2) {
  ParseOptions2.DEFAULT = {
    allowTrailingComma: false
  };
})(ParseOptions || (ParseOptions = {}));
function parse(text, errors = [], options = ParseOptions.DEFAULT) {
  let currentProperty = null;
  let currentParent = [];
  const previousParents = [];
  function onValue(value) {
    if (Array.isArray(currentParent)) {
      currentParent.push(value);
    } else if (currentProperty !== null) {
      currentParent[currentProperty] = value;
    }
  }
  const visitor = {
    onObjectBegin: () => {
      const object = {};
      onValue(object);
      previousParents.push(currentParent);
      currentParent = object;
      currentProperty = null;
    },
    onObjectProperty: (name) => {
      currentProperty = name;
    },
    onObjectEnd: () => {
      currentParent = previousParents.pop();
    },
    onArrayBegin: () => {
      const array = [];
      onValue(array);
      previousParents.push(currentParent);
      currentParent = array;
      currentProperty = null;
    },
    onArrayEnd: () => {
      currentParent = previousParents.pop();
    },
    onLiteralValue: onValue,
    onError: (error, offset, length) => {
      errors.push({ error, offset, length });
    }
  };
  visit(text, visitor, options);
  return currentParent[0];
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
  const _scanner = createScanner(text, false);
  const _jsonPath = [];
  let suppressedCallbacks = 0;
  function toNoArgVisit(visitFunction) {
    return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisit(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
  }
  function toOneArgVisitWithPath(visitFunction) {
    return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
  }
  function toBeginVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks++;
      } else {
        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
        if (cbReturn === false) {
          suppressedCallbacks = 1;
        }
      }
    } : () => true;
  }
  function toEndVisit(visitFunction) {
    return visitFunction ? () => {
      if (suppressedCallbacks > 0) {
        suppressedCallbacks--;
      }
      if (suppressedCallbacks === 0) {
        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
      }
    } : () => true;
  }
  const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
  const disallowComments = options && options.disallowComments;
  const allowTrailingComma = options && options.allowTrailingComma;
  function scanNext() {
    while (true) {
      const token = _scanner.scan();
      switch (_scanner.getTokenError()) {
        case 4:
          handleError(
            14
            /* ParseErrorCode.InvalidUnicode */
          );
          break;
        case 5:
          handleError(
            15
            /* ParseErrorCode.InvalidEscapeCharacter */
          );
          break;
        case 3:
          handleError(
            13
            /* ParseErrorCode.UnexpectedEndOfNumber */
          );
          break;
        case 1:
          if (!disallowComments) {
            handleError(
              11
              /* ParseErrorCode.UnexpectedEndOfComment */
            );
          }
          break;
        case 2:
          handleError(
            12
            /* ParseErrorCode.UnexpectedEndOfString */
          );
          break;
        case 6:
          handleError(
            16
            /* ParseErrorCode.InvalidCharacter */
          );
          break;
      }
      switch (token) {
        case 12:
        case 13:
          if (disallowComments) {
            handleError(
              10
              /* ParseErrorCode.InvalidCommentToken */
            );
          } else {
            onComment();
          }
          break;
        case 16:
          handleError(
            1
            /* ParseErrorCode.InvalidSymbol */
          );
          break;
        case 15:
        case 14:
          break;
        default:
          return token;
      }
    }
  }
  function handleError(error, skipUntilAfter = [], skipUntil = []) {
    onError(error);
    if (skipUntilAfter.length + skipUntil.length > 0) {
      let token = _scanner.getToken();
      while (token !== 17) {
        if (skipUntilAfter.indexOf(token) !== -1) {
          scanNext();
          break;
        } else if (skipUntil.indexOf(token) !== -1) {
          break;
        }
        token = scanNext();
      }
    }
  }
  function parseString(isValue) {
    const value = _scanner.getTokenValue();
    if (isValue) {
      onLiteralValue(value);
    } else {
      onObjectProperty(value);
      _jsonPath.push(value);
    }
    scanNext();
    return true;
  }
  function parseLiteral() {
    switch (_scanner.getToken()) {
      case 11:
        const tokenValue = _scanner.getTokenValue();
        let value = Number(tokenValue);
        if (isNaN(value)) {
          handleError(
            2
            /* ParseErrorCode.InvalidNumberFormat */
          );
          value = 0;
        }
        onLiteralValue(value);
        break;
      case 7:
        onLiteralValue(null);
        break;
      case 8:
        onLiteralValue(true);
        break;
      case 9:
        onLiteralValue(false);
        break;
      default:
        return false;
    }
    scanNext();
    return true;
  }
  function parseProperty() {
    if (_scanner.getToken() !== 10) {
      handleError(3, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
      return false;
    }
    parseString(false);
    if (_scanner.getToken() === 6) {
      onSeparator(":");
      scanNext();
      if (!parseValue()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
    } else {
      handleError(5, [], [
        2,
        5
        /* SyntaxKind.CommaToken */
      ]);
    }
    _jsonPath.pop();
    return true;
  }
  function parseObject() {
    onObjectBegin();
    scanNext();
    let needsComma = false;
    while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 2 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (!parseProperty()) {
        handleError(4, [], [
          2,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onObjectEnd();
    if (_scanner.getToken() !== 2) {
      handleError(7, [
        2
        /* SyntaxKind.CloseBraceToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseArray() {
    onArrayBegin();
    scanNext();
    let isFirstElement = true;
    let needsComma = false;
    while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
      if (_scanner.getToken() === 5) {
        if (!needsComma) {
          handleError(4, [], []);
        }
        onSeparator(",");
        scanNext();
        if (_scanner.getToken() === 4 && allowTrailingComma) {
          break;
        }
      } else if (needsComma) {
        handleError(6, [], []);
      }
      if (isFirstElement) {
        _jsonPath.push(0);
        isFirstElement = false;
      } else {
        _jsonPath[_jsonPath.length - 1]++;
      }
      if (!parseValue()) {
        handleError(4, [], [
          4,
          5
          /* SyntaxKind.CommaToken */
        ]);
      }
      needsComma = true;
    }
    onArrayEnd();
    if (!isFirstElement) {
      _jsonPath.pop();
    }
    if (_scanner.getToken() !== 4) {
      handleError(8, [
        4
        /* SyntaxKind.CloseBracketToken */
      ], []);
    } else {
      scanNext();
    }
    return true;
  }
  function parseValue() {
    switch (_scanner.getToken()) {
      case 3:
        return parseArray();
      case 1:
        return parseObject();
      case 10:
        return parseString(true);
      default:
        return parseLiteral();
    }
  }
  scanNext();
  if (_scanner.getToken() === 17) {
    if (options.allowEmptyContent) {
      return true;
    }
    handleError(4, [], []);
    return false;
  }
  if (!parseValue()) {
    handleError(4, [], []);
    return false;
  }
  if (_scanner.getToken() !== 17) {
    handleError(9, [], []);
  }
  return true;
}

// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError2) {
  ScanError2[ScanError2["None"] = 0] = "None";
  ScanError2[ScanError2["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
  ScanError2[ScanError2["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
  ScanError2[ScanError2["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
  ScanError2[ScanError2["InvalidUnicode"] = 4] = "InvalidUnicode";
  ScanError2[ScanError2["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
  ScanError2[ScanError2["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind2) {
  SyntaxKind2[SyntaxKind2["OpenBraceToken"] = 1] = "OpenBraceToken";
  SyntaxKind2[SyntaxKind2["CloseBraceToken"] = 2] = "CloseBraceToken";
  SyntaxKind2[SyntaxKind2["OpenBracketToken"] = 3] = "OpenBracketToken";
  SyntaxKind2[SyntaxKind2["CloseBracketToken"] = 4] = "CloseBracketToken";
  SyntaxKind2[SyntaxKind2["CommaToken"] = 5] = "CommaToken";
  SyntaxKind2[SyntaxKind2["ColonToken"] = 6] = "ColonToken";
  SyntaxKind2[SyntaxKind2["NullKeyword"] = 7] = "NullKeyword";
  SyntaxKind2[SyntaxKind2["TrueKeyword"] = 8] = "TrueKeyword";
  SyntaxKind2[SyntaxKind2["FalseKeyword"] = 9] = "FalseKeyword";
  SyntaxKind2[SyntaxKind2["StringLiteral"] = 10] = "StringLiteral";
  SyntaxKind2[SyntaxKind2["NumericLiteral"] = 11] = "NumericLiteral";
  SyntaxKind2[SyntaxKind2["LineCommentTrivia"] = 12] = "LineCommentTrivia";
  SyntaxKind2[SyntaxKind2["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
  SyntaxKind2[SyntaxKind2["LineBreakTrivia"] = 14] = "LineBreakTrivia";
  SyntaxKind2[SyntaxKind2["Trivia"] = 15] = "Trivia";
  SyntaxKind2[SyntaxKind2["Unknown"] = 16] = "Unknown";
  SyntaxKind2[SyntaxKind2["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
var parse2 = parse;
var ParseErrorCode;
(function(ParseErrorCode2) {
  ParseErrorCode2[ParseErrorCode2["InvalidSymbol"] = 1] = "InvalidSymbol";
  ParseErrorCode2[ParseErrorCode2["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
  ParseErrorCode2[ParseErrorCode2["PropertyNameExpected"] = 3] = "PropertyNameExpected";
  ParseErrorCode2[ParseErrorCode2["ValueExpected"] = 4] = "ValueExpected";
  ParseErrorCode2[ParseErrorCode2["ColonExpected"] = 5] = "ColonExpected";
  ParseErrorCode2[ParseErrorCode2["CommaExpected"] = 6] = "CommaExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBraceExpected"] = 7] = "CloseBraceExpected";
  ParseErrorCode2[ParseErrorCode2["CloseBracketExpected"] = 8] = "CloseBracketExpected";
  ParseErrorCode2[ParseErrorCode2["EndOfFileExpected"] = 9] = "EndOfFileExpected";
  ParseErrorCode2[ParseErrorCode2["InvalidCommentToken"] = 10] = "InvalidCommentToken";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
  ParseErrorCode2[ParseErrorCode2["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
  ParseErrorCode2[ParseErrorCode2["InvalidUnicode"] = 14] = "InvalidUnicode";
  ParseErrorCode2[ParseErrorCode2["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
  ParseErrorCode2[ParseErrorCode2["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));

// src/workspace/learn/files.ts
var import_yaml = __toESM(require_dist(), 1);
function openFiles(tree) {
  const answer = memoize((paths) => tree.read(paths.split("\0")));
  const read = (paths) => answer(paths.join("\0"));
  const unreadable = /* @__PURE__ */ new Set();
  const parsed = async (paths) => {
    const [found] = await read(paths);
    if (found === void 0) return void 0;
    const [path, bytes] = found;
    try {
      return {
        path,
        value: parse3(path, decodeUtf16(bytes) ?? new TextDecoder("utf-8", { fatal: true }).decode(bytes))
      };
    } catch {
      unreadable.add(path);
      return void 0;
    }
  };
  return { ...tree, read, parsed, unreadable };
}
function parse3(path, text) {
  if (!path.endsWith(".json")) return (0, import_yaml.parse)(text, { logLevel: "error", merge: true });
  const errors = [];
  const value = parse2(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new SyntaxError(path);
  return value;
}

// src/workspace/learn/steps.ts
import { posix as posix3 } from "node:path";

// src/workspace/learn/delegates.ts
import { posix as posix2 } from "node:path";

// src/workspace/learn/purpose.ts
import { posix } from "node:path";
var WRAPPER = /^(env|time|exec|nice|command|timeout|xvfb-run|cross-env)$/;
var TASK_RUNNER = /^((ba|z)?sh|g?make|just|task|ninja|meson|ctest|cmake|autoreconf|perl|prove|bats|deno|mix|swift)$/;
var FILE_TOOL = /^(cd|pushd|popd|set|shopt|source|\.|cp|mv|rm|mkdir|ln|touch|chmod|sed|tar|unzip|true|exit|\[|test)$/;
var PRINTS = /^(echo|printf|cat|tee|grep|head|tail|sort|tr|cut|awk|find|xargs|pwd|nproc|dirname|basename|date|which)$/;
var SYSTEM_TOOL = /^(sudo|doas|su|apt(-get|itude)?|add-apt-repository|dpkg|dnf|yum|apk|pacman|zypper|brew|port|snap|choco|nix-env|systemctl|service|sysctl|mount|docker(-compose)?|podman|rustup|pyenv|rbenv|nvm|fnm|asdf|mise|sdk|conda|mamba|pipx|crontab)$/;
var INSTALLS_FOR_ALL = /\s(-g|--global|--location=global|--system|--break-system-packages)(\s|$)|^(yarn global|gem (install|update)|corepack (enable|prepare|install)|(g?make|ninja|meson)\b.* install$|cmake --install|uv (python|self)|python\d\.\d+ .*\binstall)/;
var CHANGES_FILES = /^(cp|mv|rm|mkdir|ln|touch|chmod|chown|sed|tee|tar|unzip|install|rsync)$/;
var OUTSIDE = /^(\/(?!(tmp|dev)(\/|$))|~\w)/;
var REMOTE_TOOL = /^(aws|az|gcloud|gsutil|kubectl|helm|terraform|pulumi|ssh|scp|gh|vercel|netlify|firebase|flyctl|heroku|wrangler)$/;
var PUBLISHING = /^(publish\w*|deploy\w*|release|upload|push|login|twine|codecov|(go)?coveralls|sonar\w*|goreleaser)$/;
var TAKES_A_VALUE = /^(-([xPDCfp]|pl)|--(projects|exclude-task|activate-profiles|file|tests))$/;
var BUILD_TYPE_FLAG = /^(-c|-C|--config(uration)?|--profile|--buildtype)$/;
var TEST_WORD = /^((run)?tests?|specs?|unit(tests?)?|nextest)$/;
var TEST_RUNNER = /^(py\.?test|nose2|tox|nox|jest|vitest|mocha|ava|tap|tape|borp|uvu|jasmine|rspec|phpunit|pest|ctest|gotestsum|ginkgo|prove|bats)$/;
var TESTS_ON_THE_WAY = /^(mvnw?\b.* (verify|package|install)|gradlew?\b.* (build|check)|g?make\b.* check|(bundle exec )?rake|node\b.* --test)(\s|$)/;
var SKIPS_TESTS = /\s(-D ?(skipTests|maven\.test\.skip)(=true)?|-x test|--no-run|--collect-only|--list)(\s|$)/;
var PICKS_TESTS = /\baffected\b|\s--(changed|onlyChanged|changedSince|since|shard|partition|splits)\b|--filter[= ]\S*\[/;
var OTHER_CHECK = /^(\w*lint\w*|fmt|format\w*|prettier|style|clippy|vet|audit|(java)?docs?|dokka|site|types?|typing|typecheck|tsd|mypy|pyright|ruff|black|flake8|isort|rubocop|phpcs|phpstan|psalm|spotless|checkstyle|commit|bench\w*|fuzz\w*|miri|e2e|playwright|cypress|browser|size|report|freeze|validate|outdated)$/;
var INSTALLS = /^(yarn( -\S+)*$|(npm|pnpm|yarn|bun|bundle|composer|poetry|pdm|pipenv|uv|uv pip|(python3? -m )?pip3?|go|go mod|cargo|dotnet)( -\S+( [^-\s]\S*)??)* (ci|i|install|add|sync|update|require|get|download|fetch|restore)(\s|$))|\b(venv|virtualenv)(\s|$)|dependency:(go-offline|resolve)/;
var ASKS_ONLY = /\s(--?version|-V|--help)$|^\S+( -m \S+)? (-v|version|env|list|ls|show|info|tree|cache)(\s(?!-w)|$)/;
function unwrap(words) {
  if (!WRAPPER.test(words[0] ?? "")) return [...words];
  const start = words.findIndex((word, index) => index > 0 && !/^(-|\w+=|\d+\w?$)/.test(word));
  return start === -1 ? [] : unwrap(words.slice(start));
}
function programOf(words) {
  return posix.basename(words[0] ?? "");
}
function termsOf(word) {
  return word.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z\d]+/);
}
function namesIn(words) {
  return words.filter((word, index) => !word.startsWith("-") && !BUILD_TYPE_FLAG.test(words[index - 1] ?? ""));
}
function isOtherCheck(word) {
  return termsOf(word).some((term) => OTHER_CHECK.test(term));
}
function withoutOtherChecks(line) {
  if (!/^(\S*\/)?(mvnw?|gradlew?|g?make|rake) [^'"$|]*$/.test(line)) return line;
  const words = line.split(/\s+/);
  const isTask = (word, index) => index > 0 && /^[\w:.-]+$/.test(word) && !word.startsWith("-") && !TAKES_A_VALUE.test(words[index - 1] ?? "");
  return words.filter((word, index) => !(isTask(word, index) && isOtherCheck(word))).join(" ");
}
function isOutside(path) {
  return OUTSIDE.test(path);
}
function fetchesElsewhere(words) {
  return /^(curl|wget|pre-commit|git (clone|fetch|pull|submodule|lfs))( |$)/.test(
    [programOf(words), ...words.slice(1)].join(" ")
  );
}
function hazardOf(words) {
  const program = programOf(words);
  const line = [program, ...words.slice(1)].join(" ");
  const names = namesIn(words).filter((word, index) => index === 0 || !isNamedAsTest(word));
  const publishes = names.some((word) => REMOTE_TOOL.test(word) || termsOf(word).some((term) => PUBLISHING.test(term)));
  if (publishes && !PRINTS.test(program) && !FILE_TOOL.test(program)) return "publishes";
  const isForAll = INSTALLS_FOR_ALL.test(line) && !TEST_RUNNER.test(program) && !line.startsWith("git config --global");
  const paths = /^(cp|ln|install|rsync)$/.test(program) ? words.slice(-1) : words.slice(program === "sed" ? -1 : 1);
  const writesOutside = CHANGES_FILES.test(program) && paths.some(isOutside);
  return SYSTEM_TOOL.test(program) || isForAll || writesOutside ? "changes the system" : void 0;
}
function purposeOf(words) {
  const program = programOf(words);
  const line = [program, ...words.slice(1)].join(" ");
  if (program === "" || PRINTS.test(program) || ASKS_ONLY.test(line)) return void 0;
  if (FILE_TOOL.test(program) || /^git (config|describe|rev-parse)\b/.test(line)) return "prepare";
  const isKnown = /^[^/$].*\//.test(words[0] ?? "") || [TASK_RUNNER, TEST_RUNNER, ...ECOSYSTEMS.map(({ programs }) => programs)].some((names2) => names2.test(program));
  if (!isKnown || /^cargo (\S+ )?(b?install|check)\b/.test(line)) return "aside";
  if (INSTALLS.test(line)) return "install";
  const names = namesIn(words);
  const tasks = names.filter((word) => !isOtherCheck(word));
  const checksOtherwise = tasks.length < names.length;
  const runsTests = TESTS_ON_THE_WAY.test(line) || tasks.some((word) => TEST_WORD.test(word)) || !checksOtherwise && tasks.some((word) => TEST_RUNNER.test(posix.basename(word)) || namesTests(word, words));
  if (PICKS_TESTS.test(line) && (runsTests || !checksOtherwise)) return "partial";
  if (runsTests && !SKIPS_TESTS.test(line)) return "test";
  return checksOtherwise ? "aside" : "prepare";
}
function namesTests(word, words) {
  const terms = termsOf(posix.basename(word));
  const prepares = words.some(
    (each) => termsOf(posix.basename(each)).some((term) => /^(build|setup|gen\w*|install)$/.test(term))
  );
  return terms.some((term) => TEST_WORD.test(term)) && !prepares;
}

// src/workspace/learn/shell.ts
var BASH_ONLY = [
  ...["test_command", "array", "process_substitution", "ansi_c_string", "brace_expression", "arithmetic_expansion"],
  ...["heredoc_redirect", "herestring_redirect", "&>", "&>>", "|&", "declare", "local"]
];
var ONE_COMMAND = /^(command|redirected_statement|pipeline|variable_assignments?|(declaration|unset)_command)$/;
var BASH_WORDS = /^(set|shopt|source|pushd|popd|trap|exit)\b|\$\{\w+[/^,]|(?<!\$)\{[^{}\s]*,[^{}\s]*\}/;
function readScript(script) {
  return readSyntax(script, "bash", (root) => root.hasError ? void 0 : root.namedChildren.flatMap(toParts));
}
function toParts(node) {
  if (node.type === "comment") return [];
  const isInBackground = node.nextSibling?.type === "&";
  if (node.type === "list" && !isInBackground && isChain(node)) return node.namedChildren.flatMap(toParts);
  const text = `${node.text.replace(/[ \t]*\\\n\s*/g, " ")}${isInBackground ? " &" : ""}`;
  return [
    {
      text,
      commands: node.descendantsOfType("command").map(wordsOf),
      writes: node.descendantsOfType("file_redirect").filter((redirect) => /^(\d?|&)>(?!&)/.test(redirect.text)).flatMap((redirect) => redirect.childrenForFieldName("destination").slice(0, 1).map(unquoted)),
      isPlain: ONE_COMMAND.test(node.type) && !isInBackground && node.descendantsOfType([...BASH_ONLY, "list"]).length === 0 && !BASH_WORDS.test(text)
    }
  ];
}
function isChain(list) {
  return list.children.every((child) => child.type !== "||" && (child.type !== "list" || isChain(child)));
}
function wordsOf(command) {
  return [...command.childrenForFieldName("name"), ...command.childrenForFieldName("argument")].map(unquoted);
}
function unquoted({ text }) {
  return text.replace(/'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs, "$1$2$3");
}

// src/workspace/learn/delegates.ts
var MOST_SCRIPTS = 40;
async function findDelegated(tree, folder, words) {
  const read = async (name) => {
    const path = posix2.join(folder, name);
    return /^(\.\.|\/)/.test(path) ? void 0 : (await tree.read([path])).get(path)?.toString();
  };
  const commands = [words];
  const seen = /* @__PURE__ */ new Set();
  for (const command of commands) {
    for (const script of await scriptsOf(command, read)) {
      if (seen.has(script) || seen.size >= MOST_SCRIPTS) continue;
      seen.add(script);
      commands.push(...(await commandsIn(script)).map(unwrap));
    }
  }
  return commands.slice(1);
}
async function commandsIn(script) {
  const parts = await readScript(script);
  return parts?.flatMap(({ commands }) => commands) ?? script.split(/[\n;&|]+/).map((line) => line.trim().split(/\s+/));
}
async function scriptsOf(words, read) {
  const program = programOf(words);
  const names = words.slice(1).filter((word) => !word.startsWith("-") && !word.includes("="));
  if (/^(npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?|composer)$/.test(program)) {
    const manifest = parseJsonObject(await read(program === "composer" ? "composer.json" : "package.json"));
    return names.flatMap((name) => [`pre${name}`, name, `post${name}`]).flatMap((name) => stringsOf(valueAt(manifest, "scripts", name)));
  }
  if (/^g?make$/.test(program)) {
    return recipesOf(await read("GNUmakefile") ?? await read("Makefile") ?? await read("makefile") ?? "", names);
  }
  const isShell = /^((ba|z)?sh|source|\.)$/.test(program);
  if (isShell && words.some((word) => /^-\w*c$/.test(word))) return words.slice(1).filter((word) => word.includes(" "));
  const path = isShell ? names[0] : words[0]?.includes("/") ? words[0] : void 0;
  const text = path === void 0 || /^(mvnw|gradlew|configure)$/.test(program) ? void 0 : await read(path);
  return text !== void 0 && (isShell || /^#!.*sh\b/.test(text)) ? [text] : [];
}
function recipesOf(makefile, wanted) {
  const rules = [
    ...makefile.replaceAll("\\\n", " ").matchAll(/^([\w%][^:=#\n]*)::?(?!=)(.*)((?:\n(?:\t.*|#.*|))*)/gm)
  ].map(([, targets2 = "", needs = "", body = ""]) => ({ targets: targets2.trim().split(/\s+/), needs, body }));
  const targets = new Set(wanted.length > 0 ? wanted : rules[0]?.targets);
  const lines = [];
  for (const target of targets) {
    for (const { needs, body } of rules.filter((rule) => rule.targets.includes(target))) {
      for (const need of needs.match(/[\w./-]+/g) ?? []) targets.add(need);
      const plain = body.replace(/\$[({](\w+)[)}]/g, (_, name) => name.toLowerCase());
      lines.push(plain.replace(/^\t[@+-]*/gm, "").replaceAll("$$", "$"));
    }
  }
  return lines;
}

// src/workspace/learn/steps.ts
var STRONGEST_FIRST = ["partial", "test", "install", "prepare"];
var TO_THE_RUNNER = /GITHUB_(ENV|PATH|OUTPUT|STEP_SUMMARY)\b/;
var ASSIGNS = /^(export\s+)?\w+=/;
var IGNORES_FAILURE = /\s*\|\|\s*(true|:)$/;
async function toSteps(tree, scripts) {
  const steps = [];
  const refused = [];
  const refuse = (text, why) => refused.push(`"${truncate(oneLine(text), 60)}" ${why}`);
  for (const script of scripts) {
    const readings = script.flaw === void 0 ? await readParts(tree, script) : void 0;
    if (readings === void 0 || readings.some(({ hazard }) => hazard === "publishes")) {
      refuse(script.text, readings === void 0 ? script.flaw ?? "could not be read" : "publishes");
      continue;
    }
    for (const { part, hazard } of readings) if (hazard !== void 0) refuse(part.text, hazard);
    const kept = readings.filter(
      ({ purpose, hazard }) => hazard === void 0 && purpose !== void 0 && purpose !== "aside"
    );
    const matters = kept.some(({ purpose }) => purpose !== "prepare");
    const isIdle = script.mayFail === true || readings.some(({ purpose, hazard }) => hazard ?? purpose === "aside");
    const does = kept.some(({ programs }) => programs.some((name) => !/^(cd|set|shopt|exit|true)$/.test(name)));
    if (matters || does && !isIdle) steps.push(...asSteps(script, kept));
  }
  return { steps, refused };
}
async function readParts(tree, { text, folder }) {
  const parts = await readScript(text);
  const readings = [];
  let place = folder;
  for (const part of parts ?? []) {
    if (TO_THE_RUNNER.test(part.text) || /^set\s+[-+][-+\w\s]*$/.test(part.text)) continue;
    if (part.commands.length === 1 && onlyInstallsTools(part.commands[0] ?? [])) continue;
    readings.push(await readPart(tree, place, part));
    place = folderAfter(part, place) ?? place;
  }
  return parts && readings;
}
async function readPart(tree, folder, part) {
  const own = part.commands.map(unwrap);
  const delegated = (await Promise.all(own.map((words) => findDelegated(tree, folder, words)))).flat();
  const hazards = [...own, ...delegated].map(hazardOf);
  const hazard = hazards.find((each) => each === "publishes") ?? hazards.find(Boolean);
  const purposes = own.map(purposeOf);
  const inner = purposes.includes("install") ? [] : delegated.map(purposeOf);
  const isOnlyAside = !purposes.includes("test") && inner.includes("aside") && !/build|compile|gen/.test(part.text) && inner.every((each) => each === "aside" || each === void 0);
  const isStranger = ![...purposes, ...inner].includes("test") && (delegated.some(fetchesElsewhere) && !purposes.includes("install") || await runsStranger(tree, folder, own));
  const writes = part.writes.filter((path) => !path.startsWith("/dev/"));
  const fallback = own.length === 0 || writes.length > 0 || ASSIGNS.test(part.text) ? "prepare" : void 0;
  return {
    part,
    purpose: purposes.includes("aside") || isOnlyAside || isStranger ? "aside" : strongest([...purposes, ...inner]) ?? fallback,
    hazard: hazard ?? (writes.some(isOutside) ? "changes the system" : void 0),
    programs: [...own, ...delegated].map(programOf)
  };
}
async function runsStranger(tree, folder, commands) {
  const names = commands.filter((words) => /^(npx|pnpx|bunx|uvx)$/.test(programOf(words)) || words[1] === "dlx").map((words) => words.slice(1).find((word) => !/^(-|dlx$)/.test(word)) ?? "").filter((name) => !ECOSYSTEMS.some(({ programs }) => programs.test(name)));
  if (names.length === 0) return false;
  const manifests = [...(await tree.read([posix3.join(folder, "package.json"), "package.json"])).values()].join();
  return names.some((name) => !manifests.includes(`${name}"`));
}
function strongest(purposes) {
  return STRONGEST_FIRST.find((purpose) => purposes.includes(purpose));
}
function folderAfter({ commands, isPlain }, folder) {
  const [program, target] = commands[0] ?? [];
  if (!isPlain || program !== "cd" || target === void 0 || /^[/~-]|\$/.test(target)) return void 0;
  const path = posix3.join(folder, target).replace(/^\.\/?$|\/$/, "");
  return path.startsWith("..") ? void 0 : path;
}
function asSteps({ folder, env }, readings) {
  const portable = readings.map((reading) => {
    const { purpose, part } = reading;
    return {
      ...reading,
      text: purpose === "test" ? withoutOtherChecks(part.text.replace(IGNORES_FAILURE, "")) : part.text
    };
  });
  if (portable.some(({ part }) => !part.isPlain)) {
    const line = `bash -ec ${shellWord(portable.map(({ text }) => text).join("\n"))}`;
    const purpose = strongest(portable.map((reading) => reading.purpose)) ?? "prepare";
    return [{ line, folder, env, purpose, programs: portable.flatMap(({ programs }) => programs) }];
  }
  let place = folder;
  return portable.flatMap(({ part, text, purpose, programs }) => {
    const entered = folderAfter(part, place);
    place = entered ?? place;
    return entered === void 0 ? [{ line: text, folder: place, env, purpose: strongest([purpose]) ?? "prepare", programs }] : [];
  });
}

// src/workspace/learn/workflows.ts
var import_picomatch = __toESM(require_picomatch(), 1);
import { posix as posix4 } from "node:path";

// node_modules/@actions/expressions/dist/ast.js
var Expr = class {
};
var Literal = class extends Expr {
  constructor(literal, token) {
    super();
    this.literal = literal;
    this.token = token;
  }
  accept(v) {
    return v.visitLiteral(this);
  }
};
var Unary = class extends Expr {
  constructor(operator, expr) {
    super();
    this.operator = operator;
    this.expr = expr;
  }
  accept(v) {
    return v.visitUnary(this);
  }
};
var FunctionCall = class extends Expr {
  constructor(functionName, args) {
    super();
    this.functionName = functionName;
    this.args = args;
  }
  accept(v) {
    return v.visitFunctionCall(this);
  }
};
var Binary = class extends Expr {
  constructor(left, operator, right) {
    super();
    this.left = left;
    this.operator = operator;
    this.right = right;
  }
  accept(v) {
    return v.visitBinary(this);
  }
};
var Logical = class extends Expr {
  constructor(operator, args) {
    super();
    this.operator = operator;
    this.args = args;
  }
  accept(v) {
    return v.visitLogical(this);
  }
};
var Grouping = class extends Expr {
  constructor(group) {
    super();
    this.group = group;
  }
  accept(v) {
    return v.visitGrouping(this);
  }
};
var ContextAccess = class extends Expr {
  constructor(name) {
    super();
    this.name = name;
  }
  accept(v) {
    return v.visitContextAccess(this);
  }
};
var IndexAccess = class extends Expr {
  constructor(expr, index) {
    super();
    this.expr = expr;
    this.index = index;
  }
  accept(v) {
    return v.visitIndexAccess(this);
  }
};
var Star = class extends Expr {
  accept() {
    throw new Error("Method not implemented.");
  }
};

// node_modules/@actions/expressions/dist/data/expressiondata.js
var Kind;
(function(Kind2) {
  Kind2[Kind2["String"] = 0] = "String";
  Kind2[Kind2["Array"] = 1] = "Array";
  Kind2[Kind2["Dictionary"] = 2] = "Dictionary";
  Kind2[Kind2["Boolean"] = 3] = "Boolean";
  Kind2[Kind2["Number"] = 4] = "Number";
  Kind2[Kind2["CaseSensitiveDictionary"] = 5] = "CaseSensitiveDictionary";
  Kind2[Kind2["Null"] = 6] = "Null";
})(Kind || (Kind = {}));
function kindStr(k) {
  switch (k) {
    case Kind.Array:
      return "Array";
    case Kind.Boolean:
      return "Boolean";
    case Kind.Null:
      return "Null";
    case Kind.Number:
      return "Number";
    case Kind.Dictionary:
      return "Object";
    case Kind.String:
      return "String";
  }
  return "unknown";
}

// node_modules/@actions/expressions/dist/data/dictionary.js
var Dictionary = class {
  constructor(...pairs) {
    this.keys = [];
    this.v = [];
    this.indexMap = {};
    this.kind = Kind.Dictionary;
    this.primitive = false;
    for (const p of pairs) {
      this.add(p.key, p.value);
    }
  }
  coerceString() {
    return kindStr(this.kind);
  }
  number() {
    return NaN;
  }
  add(key, value) {
    if (key.toLowerCase() in this.indexMap) {
      return;
    }
    this.keys.push(key);
    this.v.push(value);
    this.indexMap[key.toLowerCase()] = this.v.length - 1;
  }
  get(key) {
    const index = this.indexMap[key.toLowerCase()];
    if (index === void 0) {
      return void 0;
    }
    return this.v[index];
  }
  values() {
    return this.v;
  }
  pairs() {
    const result = [];
    for (const key of this.keys) {
      result.push({ key, value: this.v[this.indexMap[key.toLowerCase()]] });
    }
    return result;
  }
};

// node_modules/@actions/expressions/dist/data/index.js
var data_exports = {};
__export(data_exports, {
  Array: () => Array2,
  BooleanData: () => BooleanData,
  Dictionary: () => Dictionary,
  Kind: () => Kind,
  Null: () => Null,
  NumberData: () => NumberData,
  StringData: () => StringData,
  replacer: () => replacer,
  reviver: () => reviver
});

// node_modules/@actions/expressions/dist/data/array.js
var Array2 = class {
  constructor(...data) {
    this.v = [];
    this.kind = Kind.Array;
    this.primitive = false;
    for (const d of data) {
      this.add(d);
    }
  }
  coerceString() {
    return kindStr(this.kind);
  }
  number() {
    return NaN;
  }
  add(value) {
    this.v.push(value);
  }
  get(index) {
    return this.v[index];
  }
  values() {
    return this.v;
  }
};

// node_modules/@actions/expressions/dist/data/boolean.js
var BooleanData = class {
  constructor(value) {
    this.value = value;
    this.kind = Kind.Boolean;
    this.primitive = true;
  }
  coerceString() {
    if (this.value) {
      return "true";
    }
    return "false";
  }
  number() {
    if (this.value) {
      return 1;
    }
    return 0;
  }
};

// node_modules/@actions/expressions/dist/data/null.js
var Null = class {
  constructor() {
    this.kind = Kind.Null;
    this.primitive = true;
  }
  coerceString() {
    return "";
  }
  number() {
    return 0;
  }
};

// node_modules/@actions/expressions/dist/data/number.js
var NumberData = class {
  constructor(value) {
    this.value = value;
    this.kind = Kind.Number;
    this.primitive = true;
  }
  coerceString() {
    if (this.value === 0) {
      return "0";
    }
    return (+this.value.toFixed(15)).toString();
  }
  number() {
    return this.value;
  }
};

// node_modules/@actions/expressions/dist/data/string.js
var StringData = class {
  constructor(value) {
    this.value = value;
    this.kind = Kind.String;
    this.primitive = true;
  }
  coerceString() {
    return this.value;
  }
  number() {
    return Number(this.value);
  }
};

// node_modules/@actions/expressions/dist/data/replacer.js
function replacer(_key, value) {
  if (value instanceof Null) {
    return null;
  }
  if (value instanceof BooleanData) {
    return value.value;
  }
  if (value instanceof NumberData) {
    return value.number();
  }
  if (value instanceof StringData) {
    return value.coerceString();
  }
  if (value instanceof Array2) {
    return value.values();
  }
  if (value instanceof Dictionary) {
    const pairs = value.pairs();
    const r = {};
    for (const p of pairs) {
      r[p.key] = p.value;
    }
    return r;
  }
  return value;
}

// node_modules/@actions/expressions/dist/data/reviver.js
function reviver(_key, val) {
  if (val === null) {
    return new Null();
  }
  if (typeof val === "string") {
    return new StringData(val);
  }
  if (typeof val === "number") {
    return new NumberData(val);
  }
  if (typeof val === "boolean") {
    return new BooleanData(val);
  }
  if (Array.isArray(val)) {
    return new Array2(...val);
  }
  if (typeof val === "object") {
    return new Dictionary(...Object.keys(val).map((k) => ({
      key: k,
      value: val[k]
    })));
  }
  return val;
}

// node_modules/@actions/expressions/dist/filtered_array.js
var FilteredArray = class extends Array2 {
};

// node_modules/@actions/expressions/dist/lexer.js
var TokenType;
(function(TokenType2) {
  TokenType2[TokenType2["UNKNOWN"] = 0] = "UNKNOWN";
  TokenType2[TokenType2["LEFT_PAREN"] = 1] = "LEFT_PAREN";
  TokenType2[TokenType2["RIGHT_PAREN"] = 2] = "RIGHT_PAREN";
  TokenType2[TokenType2["LEFT_BRACKET"] = 3] = "LEFT_BRACKET";
  TokenType2[TokenType2["RIGHT_BRACKET"] = 4] = "RIGHT_BRACKET";
  TokenType2[TokenType2["COMMA"] = 5] = "COMMA";
  TokenType2[TokenType2["DOT"] = 6] = "DOT";
  TokenType2[TokenType2["BANG"] = 7] = "BANG";
  TokenType2[TokenType2["BANG_EQUAL"] = 8] = "BANG_EQUAL";
  TokenType2[TokenType2["EQUAL_EQUAL"] = 9] = "EQUAL_EQUAL";
  TokenType2[TokenType2["GREATER"] = 10] = "GREATER";
  TokenType2[TokenType2["GREATER_EQUAL"] = 11] = "GREATER_EQUAL";
  TokenType2[TokenType2["LESS"] = 12] = "LESS";
  TokenType2[TokenType2["LESS_EQUAL"] = 13] = "LESS_EQUAL";
  TokenType2[TokenType2["AND"] = 14] = "AND";
  TokenType2[TokenType2["OR"] = 15] = "OR";
  TokenType2[TokenType2["STAR"] = 16] = "STAR";
  TokenType2[TokenType2["NUMBER"] = 17] = "NUMBER";
  TokenType2[TokenType2["STRING"] = 18] = "STRING";
  TokenType2[TokenType2["IDENTIFIER"] = 19] = "IDENTIFIER";
  TokenType2[TokenType2["TRUE"] = 20] = "TRUE";
  TokenType2[TokenType2["FALSE"] = 21] = "FALSE";
  TokenType2[TokenType2["NULL"] = 22] = "NULL";
  TokenType2[TokenType2["EOF"] = 23] = "EOF";
})(TokenType || (TokenType = {}));
function tokenString(tok) {
  switch (tok.type) {
    case TokenType.EOF:
      return "EOF";
    case TokenType.NUMBER:
      return tok.lexeme;
    case TokenType.STRING:
      return tok.value.toString();
    default:
      return tok.lexeme;
  }
}
var Lexer = class {
  constructor(input) {
    this.input = input;
    this.start = 0;
    this.offset = 0;
    this.line = 0;
    this.lastLineOffset = 0;
    this.tokens = [];
  }
  lex() {
    if (this.input.length > MAX_EXPRESSION_LENGTH) {
      throw new Error("ErrorExceededMaxLength");
    }
    while (!this.atEnd()) {
      this.start = this.offset;
      const c = this.next();
      switch (c) {
        case "(":
          this.addToken(TokenType.LEFT_PAREN);
          break;
        case ")":
          this.addToken(TokenType.RIGHT_PAREN);
          break;
        case "[":
          this.addToken(TokenType.LEFT_BRACKET);
          break;
        case "]":
          this.addToken(TokenType.RIGHT_BRACKET);
          break;
        case ",":
          this.addToken(TokenType.COMMA);
          break;
        case ".":
          if (this.previous() != TokenType.IDENTIFIER && this.previous() != TokenType.RIGHT_BRACKET && this.previous() != TokenType.RIGHT_PAREN && this.previous() != TokenType.STAR) {
            this.consumeNumber();
          } else {
            this.addToken(TokenType.DOT);
          }
          break;
        case "-":
        case "+":
          this.consumeNumber();
          break;
        case "!":
          this.addToken(this.match("=") ? TokenType.BANG_EQUAL : TokenType.BANG);
          break;
        case "=":
          if (!this.match("=")) {
            this.consumeIdentifier();
            break;
          }
          this.addToken(TokenType.EQUAL_EQUAL);
          break;
        case "<":
          this.addToken(this.match("=") ? TokenType.LESS_EQUAL : TokenType.LESS);
          break;
        case ">":
          this.addToken(this.match("=") ? TokenType.GREATER_EQUAL : TokenType.GREATER);
          break;
        case "&":
          if (!this.match("&")) {
            this.consumeIdentifier();
            break;
          }
          this.addToken(TokenType.AND);
          break;
        case "|":
          if (!this.match("|")) {
            this.consumeIdentifier();
            break;
          }
          this.addToken(TokenType.OR);
          break;
        case "*":
          this.addToken(TokenType.STAR);
          break;
        // Ignore whitespace.
        case " ":
        case "\r":
        case "	":
          break;
        case "\n":
          ++this.line;
          this.lastLineOffset = this.offset;
          break;
        case "'":
          this.consumeString();
          break;
        default:
          switch (true) {
            case isDigit2(c):
              this.consumeNumber();
              break;
            default:
              this.consumeIdentifier();
              break;
          }
      }
    }
    this.tokens.push({
      type: TokenType.EOF,
      lexeme: "",
      range: this.range()
    });
    return {
      tokens: this.tokens
    };
  }
  pos() {
    return {
      line: this.line,
      column: this.start - this.lastLineOffset
    };
  }
  endPos() {
    return {
      line: this.line,
      column: this.offset - this.lastLineOffset
    };
  }
  range() {
    return {
      start: this.pos(),
      end: this.endPos()
    };
  }
  atEnd() {
    return this.offset >= this.input.length;
  }
  peek() {
    if (this.atEnd()) {
      return "\0";
    }
    return this.input[this.offset];
  }
  peekNext() {
    if (this.offset + 1 >= this.input.length) {
      return "\0";
    }
    return this.input[this.offset + 1];
  }
  previous() {
    const l = this.tokens.length;
    if (l == 0) {
      return TokenType.EOF;
    }
    return this.tokens[l - 1].type;
  }
  next() {
    return this.input[this.offset++];
  }
  match(expected) {
    if (this.atEnd()) {
      return false;
    }
    if (this.input[this.offset] !== expected) {
      return false;
    }
    this.offset++;
    return true;
  }
  addToken(type, value) {
    this.tokens.push({
      type,
      lexeme: this.input.substring(this.start, this.offset),
      range: this.range(),
      value
    });
  }
  consumeNumber() {
    while (!this.atEnd() && (!isBoundary(this.peek()) || this.peek() == ".")) {
      this.next();
    }
    const lexeme = this.input.substring(this.start, this.offset);
    const value = new StringData(lexeme).number();
    if (isNaN(value)) {
      throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
    }
    this.addToken(TokenType.NUMBER, value);
  }
  consumeString() {
    while ((this.peek() !== "'" || this.peekNext() === "'") && !this.atEnd()) {
      if (this.peek() === "\n")
        this.line++;
      if (this.peek() === "'" && this.peekNext() === "'") {
        this.next();
      }
      this.next();
    }
    if (this.atEnd()) {
      throw new Error(`Unexpected symbol: '${this.input.substring(this.start)}'. Located at position ${this.start + 1} within expression: ${this.input}`);
    }
    this.next();
    let value = this.input.substring(this.start + 1, this.offset - 1);
    value = value.replace("''", "'");
    this.addToken(TokenType.STRING, value);
  }
  consumeIdentifier() {
    while (!this.atEnd() && !isBoundary(this.peek())) {
      this.next();
    }
    let tokenType = TokenType.IDENTIFIER;
    let tokenValue = void 0;
    const lexeme = this.input.substring(this.start, this.offset);
    if (this.previous() != TokenType.DOT) {
      switch (lexeme) {
        case "true":
          tokenType = TokenType.TRUE;
          break;
        case "false":
          tokenType = TokenType.FALSE;
          break;
        case "null":
          tokenType = TokenType.NULL;
          break;
        case "NaN":
          tokenType = TokenType.NUMBER;
          tokenValue = NaN;
          break;
        case "Infinity":
          tokenType = TokenType.NUMBER;
          tokenValue = Infinity;
          break;
      }
    }
    if (!isLegalIdentifier(lexeme)) {
      throw new Error(`Unexpected symbol: '${lexeme}'. Located at position ${this.start + 1} within expression: ${this.input}`);
    }
    this.addToken(tokenType, tokenValue);
  }
};
function isDigit2(c) {
  return c >= "0" && c <= "9";
}
function isBoundary(c) {
  switch (c) {
    case "(":
    case "[":
    case ")":
    case "]":
    case ",":
    case ".":
    case "!":
    case ">":
    case "<":
    case "=":
    case "&":
    case "|":
      return true;
  }
  return /\s/.test(c);
}
function isLegalIdentifier(str) {
  if (str == "") {
    return false;
  }
  const first = str[0];
  if (first >= "a" && first <= "z" || first >= "A" && first <= "Z" || first == "_") {
    for (const c of str.substring(1).split("")) {
      if (c >= "a" && c <= "z" || c >= "A" && c <= "Z" || c >= "0" && c <= "9" || c == "_" || c == "-") {
      } else {
        return false;
      }
    }
    return true;
  }
  return false;
}

// node_modules/@actions/expressions/dist/errors.js
var MAX_PARSER_DEPTH = 50;
var MAX_EXPRESSION_LENGTH = 21e3;
var ErrorType;
(function(ErrorType2) {
  ErrorType2[ErrorType2["ErrorUnexpectedSymbol"] = 0] = "ErrorUnexpectedSymbol";
  ErrorType2[ErrorType2["ErrorUnrecognizedNamedValue"] = 1] = "ErrorUnrecognizedNamedValue";
  ErrorType2[ErrorType2["ErrorUnexpectedEndOfExpression"] = 2] = "ErrorUnexpectedEndOfExpression";
  ErrorType2[ErrorType2["ErrorExceededMaxDepth"] = 3] = "ErrorExceededMaxDepth";
  ErrorType2[ErrorType2["ErrorExceededMaxLength"] = 4] = "ErrorExceededMaxLength";
  ErrorType2[ErrorType2["ErrorTooFewParameters"] = 5] = "ErrorTooFewParameters";
  ErrorType2[ErrorType2["ErrorTooManyParameters"] = 6] = "ErrorTooManyParameters";
  ErrorType2[ErrorType2["ErrorEvenParameters"] = 7] = "ErrorEvenParameters";
  ErrorType2[ErrorType2["ErrorUnrecognizedContext"] = 8] = "ErrorUnrecognizedContext";
  ErrorType2[ErrorType2["ErrorUnrecognizedFunction"] = 9] = "ErrorUnrecognizedFunction";
})(ErrorType || (ErrorType = {}));
var ExpressionError = class extends Error {
  constructor(typ, tok) {
    super(`${errorDescription(typ)}: '${tokenString(tok)}'`);
    this.typ = typ;
    this.tok = tok;
    this.pos = this.tok.range.start;
  }
};
function errorDescription(typ) {
  switch (typ) {
    case ErrorType.ErrorUnexpectedEndOfExpression:
      return "Unexpected end of expression";
    case ErrorType.ErrorUnexpectedSymbol:
      return "Unexpected symbol";
    case ErrorType.ErrorUnrecognizedNamedValue:
      return "Unrecognized named-value";
    case ErrorType.ErrorExceededMaxDepth:
      return `Exceeded max expression depth ${MAX_PARSER_DEPTH}`;
    case ErrorType.ErrorExceededMaxLength:
      return `Exceeded max expression length ${MAX_EXPRESSION_LENGTH}`;
    case ErrorType.ErrorTooFewParameters:
      return "Too few parameters supplied";
    case ErrorType.ErrorTooManyParameters:
      return "Too many parameters supplied";
    case ErrorType.ErrorEvenParameters:
      return "Even number of parameters supplied, requires an odd number of parameters";
    case ErrorType.ErrorUnrecognizedContext:
      return "Unrecognized named-value";
    case ErrorType.ErrorUnrecognizedFunction:
      return "Unrecognized function";
    default:
      return "Unknown error";
  }
}
var ExpressionEvaluationError = class extends Error {
};

// node_modules/@actions/expressions/dist/funcs/case.js
var caseFunc = {
  name: "case",
  description: "`case( pred1, val1, pred2, val2, ..., default )`\n\nEvaluates predicates in order and returns the value corresponding to the first predicate that evaluates to `true`. If no predicate matches, it returns the last argument as the default value.",
  minArgs: 3,
  maxArgs: Number.MAX_SAFE_INTEGER,
  call: (...args) => {
    for (let i = 0; i < args.length - 1; i += 2) {
      const predicate = args[i];
      if (predicate.kind !== Kind.Boolean) {
        throw new Error("case predicate must evaluate to a boolean value");
      }
      if (predicate.value) {
        return args[i + 1];
      }
    }
    return args[args.length - 1];
  }
};

// node_modules/@actions/expressions/dist/result.js
function falsy(d) {
  switch (d.kind) {
    case Kind.Null:
      return true;
    case Kind.Boolean:
      return !d.value;
    case Kind.Number: {
      const dv = d.value;
      return dv === 0 || isNaN(dv);
    }
    case Kind.String:
      return d.value.length === 0;
  }
  return false;
}
function truthy(d) {
  return !falsy(d);
}
function coerceTypes(li, ri) {
  let lv = li;
  let rv = ri;
  if (li.kind === ri.kind) {
    return [lv, rv];
  }
  switch (li.kind) {
    // Number, String
    case Kind.Number:
      if (ri.kind === Kind.String) {
        rv = new NumberData(ri.number());
        return [lv, rv];
      }
      break;
    // String, Number
    case Kind.String:
      if (ri.kind === Kind.Number) {
        lv = new NumberData(li.number());
        return [lv, rv];
      }
      break;
    // Boolean|Null, Any
    case Kind.Null:
    case Kind.Boolean:
      lv = new NumberData(li.number());
      return coerceTypes(lv, rv);
  }
  switch (ri.kind) {
    case Kind.Null:
    case Kind.Boolean:
      rv = new NumberData(ri.number());
      return coerceTypes(lv, rv);
  }
  return [lv, rv];
}
function equals(lhs, rhs) {
  const [lv, rv] = coerceTypes(lhs, rhs);
  if (lv.kind != rv.kind) {
    return false;
  }
  switch (lv.kind) {
    // Null, Null
    case Kind.Null:
      return true;
    // Number, Number
    case Kind.Number: {
      const ld = lv.value;
      const rd = rv.value;
      if (isNaN(ld) || isNaN(rd)) {
        return false;
      }
      return ld == rd;
    }
    // String, String
    case Kind.String: {
      const ls = lv.value;
      const rs = rv.value;
      return toUpperSpecial(ls) === toUpperSpecial(rs);
    }
    // Boolean, Boolean
    case Kind.Boolean: {
      const lb = lv.value;
      const rb = rv.value;
      return lb == rb;
    }
    // Object, Object
    case Kind.Dictionary:
    case Kind.Array:
      return lv === rv;
  }
  return false;
}
function greaterThan(lhs, rhs) {
  const [lv, rv] = coerceTypes(lhs, rhs);
  if (lv.kind != rv.kind) {
    return false;
  }
  switch (lv.kind) {
    // Number, Number
    case Kind.Number: {
      const lf = lv.value;
      const rf = rv.value;
      if (isNaN(lf) || isNaN(rf)) {
        return false;
      }
      return lf > rf;
    }
    // String, String
    case Kind.String: {
      let ls = lv.value;
      let rs = rv.value;
      ls = toUpperSpecial(ls);
      rs = toUpperSpecial(rs);
      return ls > rs;
    }
    // Boolean, Boolean
    case Kind.Boolean: {
      const lb = lv.value;
      const rb = rv.value;
      return lb && !rb;
    }
  }
  return false;
}
function lessThan(lhs, rhs) {
  const [lv, rv] = coerceTypes(lhs, rhs);
  if (lv.kind != rv.kind) {
    return false;
  }
  switch (lv.kind) {
    // Number, Number
    case Kind.Number: {
      const lf = lv.value;
      const rf = rv.value;
      if (isNaN(lf) || isNaN(rf)) {
        return false;
      }
      return lf < rf;
    }
    // String, String
    case Kind.String: {
      let ls = lv.value;
      let rs = rv.value;
      ls = toUpperSpecial(ls);
      rs = toUpperSpecial(rs);
      return ls < rs;
    }
    // Boolean, Boolean
    case Kind.Boolean: {
      const lb = lv.value;
      const rb = rv.value;
      return !lb && rb;
    }
  }
  return false;
}
function toUpperSpecial(s) {
  const sb = [];
  let i = 0;
  const len = s.length;
  let found = s.indexOf("\u0131");
  while (i < len) {
    if (i < found) {
      sb.push(s.substring(i, found).toUpperCase());
      i = found;
    } else if (i == found) {
      sb.push(s.substring(i, i + 1));
      i += 1;
      found = s.indexOf("\u0131", i);
    } else {
      sb.push(s.substring(i).toUpperCase());
      break;
    }
  }
  return sb.join("");
}

// node_modules/@actions/expressions/dist/funcs/contains.js
var contains = {
  name: "contains",
  description: "`contains( search, item )`\n\nReturns `true` if `search` contains `item`. If `search` is an array, this function returns `true` if the `item` is an element in the array. If `search` is a string, this function returns `true` if the `item` is a substring of `search`. This function is not case sensitive. Casts values to a string.",
  minArgs: 2,
  maxArgs: 2,
  call: (...args) => {
    const left = args[0];
    const right = args[1];
    if (left.primitive) {
      const ls = left.coerceString();
      if (right.primitive) {
        const rs = right.coerceString();
        return new BooleanData(ls.toLowerCase().includes(rs.toLowerCase()));
      }
    } else if (left.kind === Kind.Array) {
      const la = left;
      if (la.values().length === 0) {
        return new BooleanData(false);
      }
      for (const v of la.values()) {
        if (equals(right, v)) {
          return new BooleanData(true);
        }
      }
    }
    return new BooleanData(false);
  }
};

// node_modules/@actions/expressions/dist/funcs/endswith.js
var endswith = {
  name: "endsWith",
  description: "`endsWith( searchString, searchValue )`\n\nReturns `true` if `searchString` ends with `searchValue`. This function is not case sensitive. Casts values to a string.",
  minArgs: 2,
  maxArgs: 2,
  call: (...args) => {
    const left = args[0];
    if (!left.primitive) {
      return new BooleanData(false);
    }
    const right = args[1];
    if (!right.primitive) {
      return new BooleanData(false);
    }
    const ls = toUpperSpecial(left.coerceString());
    const rs = toUpperSpecial(right.coerceString());
    return new BooleanData(ls.endsWith(rs));
  }
};

// node_modules/@actions/expressions/dist/funcs/format.js
var format2 = {
  name: "format",
  description: "`format( string, replaceValue0, replaceValue1, ..., replaceValueN)`\n\nReplaces values in the `string`, with the variable `replaceValueN`. Variables in the `string` are specified using the `{N}` syntax, where `N` is an integer. You must specify at least one `replaceValue` and `string`. There is no maximum for the number of variables (`replaceValueN`) you can use. Escape curly braces using double braces.",
  minArgs: 1,
  maxArgs: 255,
  call: (...args) => {
    const fs = args[0].coerceString();
    const result = [];
    let index = 0;
    while (index < fs.length) {
      const lbrace = fs.indexOf("{", index);
      const rbrace = fs.indexOf("}", index);
      if (lbrace >= 0 && (rbrace < 0 || rbrace > lbrace)) {
        if (safeCharAt(fs, lbrace + 1) === "{") {
          result.push(fs.substr(index, lbrace - index + 1));
          index = lbrace + 2;
          continue;
        }
        if (rbrace > lbrace + 1) {
          const argIndex = readArgIndex(fs, lbrace + 1);
          if (argIndex.success) {
            if (1 + argIndex.result > args.length - 1) {
              throw new Error(`The following format string references more arguments than were supplied: ${fs}`);
            }
            if (lbrace > index) {
              result.push(fs.substr(index, lbrace - index));
            }
            result.push(`${args[1 + argIndex.result].coerceString()}`);
            index = rbrace + 1;
            continue;
          }
        }
        throw new Error(`The following format string is invalid: ${fs}`);
      } else if (rbrace >= 0) {
        if (safeCharAt(fs, rbrace + 1) === "}") {
          result.push(fs.substr(index, rbrace - index + 1));
          index = rbrace + 2;
        } else {
          throw new Error(`The following format string is invalid: ${fs}`);
        }
      } else {
        result.push(fs.substr(index));
        break;
      }
    }
    return new StringData(result.join(""));
  }
};
function safeCharAt(string, index) {
  if (string.length > index) {
    return string[index];
  }
  return "\0";
}
function readArgIndex(string, startIndex) {
  let length = 0;
  for (; ; ) {
    const nextChar = safeCharAt(string, startIndex + length);
    if (nextChar >= "0" && nextChar <= "9") {
      length++;
    } else {
      break;
    }
  }
  if (length < 1) {
    return {
      success: false
    };
  }
  const endIndex = startIndex + length - 1;
  const result = parseInt(string.substr(startIndex, length));
  return {
    success: !isNaN(result),
    result,
    endIndex
  };
}

// node_modules/@actions/expressions/dist/funcs/fromjson.js
var fromjson = {
  name: "fromJson",
  description: "`fromJSON(value)`\n\nReturns a JSON object or JSON data type for `value`. You can use this function to provide a JSON object as an evaluated expression or to convert environment variables from a string.",
  minArgs: 1,
  maxArgs: 1,
  call: (...args) => {
    const input = args[0];
    const is = input.coerceString();
    if (is.trim() === "") {
      throw new Error("empty input");
    }
    try {
      return JSON.parse(is, reviver);
    } catch (e) {
      throw new ExpressionEvaluationError("Error parsing JSON when evaluating fromJson", { cause: e });
    }
  }
};

// node_modules/@actions/expressions/dist/funcs/join.js
var join = {
  name: "join",
  description: "`join( array, optionalSeparator )`\n\nThe value for `array` can be an array or a string. All values in `array` are concatenated into a string. If you provide `optionalSeparator`, it is inserted between the concatenated values. Otherwise, the default separator `,` is used. Casts values to a string.",
  minArgs: 1,
  maxArgs: 2,
  call: (...args) => {
    if (args[0].primitive) {
      return new StringData(args[0].coerceString());
    }
    if (args[0].kind === Kind.Array) {
      let separator = ",";
      if (args.length > 1 && args[1].primitive) {
        separator = args[1].coerceString();
      }
      return new StringData(args[0].values().map((item) => item.coerceString()).join(separator));
    }
    return new StringData("");
  }
};

// node_modules/@actions/expressions/dist/funcs/startswith.js
var startswith = {
  name: "startsWith",
  description: "`startsWith( searchString, searchValue )`\n\nReturns `true` when `searchString` starts with `searchValue`. This function is not case sensitive. Casts values to a string.",
  minArgs: 2,
  maxArgs: 2,
  call: (...args) => {
    const left = args[0];
    if (!left.primitive) {
      return new BooleanData(false);
    }
    const right = args[1];
    if (!right.primitive) {
      return new BooleanData(false);
    }
    const ls = toUpperSpecial(left.coerceString());
    const rs = toUpperSpecial(right.coerceString());
    return new BooleanData(ls.startsWith(rs));
  }
};

// node_modules/@actions/expressions/dist/funcs/tojson.js
var tojson = {
  name: "toJson",
  description: "`toJSON(value)`\n\nReturns a pretty-print JSON representation of `value`. You can use this function to debug the information provided in contexts.",
  minArgs: 1,
  maxArgs: 1,
  call: (...args) => {
    return new StringData(JSON.stringify(args[0], replacer, "  "));
  }
};

// node_modules/@actions/expressions/dist/funcs.js
var wellKnownFunctions = {
  case: caseFunc,
  contains,
  endswith,
  format: format2,
  fromjson,
  join,
  startswith,
  tojson
};
function validateFunction(context, identifier, argCount) {
  const name = identifier.lexeme.toLowerCase();
  let f;
  f = wellKnownFunctions[name];
  if (!f) {
    f = context.extensionFunctions.get(name);
    if (!f) {
      if (!context.allowUnknownKeywords) {
        throw new ExpressionError(ErrorType.ErrorUnrecognizedFunction, identifier);
      }
      return;
    }
  }
  if (argCount < f.minArgs) {
    throw new ExpressionError(ErrorType.ErrorTooFewParameters, identifier);
  }
  if (argCount > f.maxArgs) {
    throw new ExpressionError(ErrorType.ErrorTooManyParameters, identifier);
  }
  if (name === "case" && argCount % 2 === 0) {
    throw new ExpressionError(ErrorType.ErrorEvenParameters, identifier);
  }
}

// node_modules/@actions/expressions/dist/idxHelper.js
var idxHelper = class {
  constructor(star, idx) {
    this.star = star;
    if (!idx) {
      return;
    }
    if (!star) {
      if (idx.primitive) {
        this.str = idx.coerceString();
      }
      let f = idx.number();
      if (!isNaN(f) && isFinite(f) && f >= 0) {
        f = Math.floor(f);
        this.int = f;
      }
    }
  }
};

// node_modules/@actions/expressions/dist/evaluator.js
var Evaluator = class {
  /**
   * Creates a new evaluator
   * @param n Parsed expression to evaluate
   * @param context Context data to use
   * @param functions Optional map of function implementations. If given, these will be preferred over the built-in functions.
   */
  constructor(n, context, functions) {
    this.n = n;
    this.context = context;
    this.functions = functions;
  }
  evaluate() {
    return this.eval(this.n);
  }
  eval(n) {
    return n.accept(this);
  }
  visitLiteral(literal) {
    return literal.literal;
  }
  visitUnary(unary) {
    const r = this.eval(unary.expr);
    if (unary.operator.type === TokenType.BANG) {
      return new BooleanData(falsy(r));
    }
    throw new Error(`unknown unary operator: ${unary.operator.lexeme}`);
  }
  visitBinary(binary) {
    const left = this.eval(binary.left);
    const right = this.eval(binary.right);
    switch (binary.operator.type) {
      case TokenType.EQUAL_EQUAL:
        return new BooleanData(equals(left, right));
      case TokenType.BANG_EQUAL:
        return new BooleanData(!equals(left, right));
      case TokenType.GREATER:
        return new BooleanData(greaterThan(left, right));
      case TokenType.GREATER_EQUAL:
        return new BooleanData(equals(left, right) || greaterThan(left, right));
      case TokenType.LESS:
        return new BooleanData(lessThan(left, right));
      case TokenType.LESS_EQUAL:
        return new BooleanData(equals(left, right) || lessThan(left, right));
    }
    throw new Error(`unknown binary operator: ${binary.operator.lexeme}`);
  }
  visitLogical(logical) {
    let result;
    for (const arg of logical.args) {
      result = this.eval(arg);
      if (logical.operator.type === TokenType.AND && falsy(result) || logical.operator.type === TokenType.OR && truthy(result)) {
        break;
      }
    }
    return result;
  }
  visitGrouping(grouping) {
    return this.eval(grouping.group);
  }
  visitContextAccess(contextAccess) {
    const r = this.context.get(contextAccess.name.lexeme);
    return r;
  }
  visitIndexAccess(ia) {
    let idx;
    if (ia.index instanceof Star) {
      idx = new idxHelper(true, void 0);
    } else {
      let idxResult;
      try {
        idxResult = this.eval(ia.index);
      } catch (e) {
        throw new Error(`could not evaluate index for index access: ${e.message}`, { cause: e });
      }
      idx = new idxHelper(false, idxResult);
    }
    const objResult = this.eval(ia.expr);
    let result;
    switch (objResult.kind) {
      case Kind.Array: {
        const tobjResult = objResult;
        if (tobjResult instanceof FilteredArray) {
          result = filteredArrayAccess(tobjResult, idx);
        } else {
          result = arrayAccess(tobjResult, idx);
        }
        break;
      }
      case Kind.Dictionary: {
        const tobjResult = objResult;
        result = objectAccess(tobjResult, idx);
        break;
      }
      default:
        if (idx.star) {
          result = new FilteredArray();
        } else {
          result = new Null();
        }
    }
    return result;
  }
  visitFunctionCall(functionCall) {
    const args = functionCall.args.map((arg) => this.eval(arg));
    const functionName = functionCall.functionName.lexeme.toLowerCase();
    const f = this.functions?.get(functionName) || wellKnownFunctions[functionName];
    return f.call(...args);
  }
};
function filteredArrayAccess(fa, idx) {
  const result = new FilteredArray();
  for (const item of fa.values()) {
    switch (item.kind) {
      case Kind.Dictionary: {
        const ti = item;
        if (idx.star) {
          for (const v of ti.values()) {
            result.add(v);
          }
        } else if (idx.str !== void 0) {
          const v = ti.get(idx.str);
          if (v !== void 0) {
            result.add(v);
          }
        }
        break;
      }
      case Kind.Array: {
        const ti = item;
        if (idx.star) {
          for (const v of ti.values()) {
            result.add(v);
          }
        } else if (idx.int !== void 0 && idx.int < ti.values().length) {
          result.add(ti.get(idx.int));
        }
        break;
      }
    }
  }
  return result;
}
function arrayAccess(a, idx) {
  if (idx.star) {
    const fa = new FilteredArray();
    for (const item of a.values()) {
      fa.add(item);
    }
    return fa;
  }
  if (idx.int !== void 0 && idx.int < a.values().length) {
    return a.get(idx.int);
  }
  return new Null();
}
function objectAccess(obj, idx) {
  if (idx.star) {
    const fa = new FilteredArray(...obj.values());
    return fa;
  }
  if (idx.str !== void 0) {
    const r = obj.get(idx.str);
    if (r !== void 0) {
      return r;
    }
  }
  return new Null();
}

// node_modules/@actions/expressions/dist/parser.js
var Parser = class {
  /**
   * Constructs a new parser for the given tokens
   *
   * @param tokens Tokens to build a parse tree from
   * @param extensionContexts Available context names
   * @param extensionFunctions Available functions (beyond the built-in ones)
   */
  constructor(tokens, extensionContexts, extensionFunctions) {
    this.tokens = tokens;
    this.offset = 0;
    this.depth = 0;
    this.extContexts = /* @__PURE__ */ new Map();
    this.extFuncs = /* @__PURE__ */ new Map();
    for (const contextName of extensionContexts) {
      this.extContexts.set(contextName.toLowerCase(), true);
    }
    for (const { name, func } of extensionFunctions.map((x) => ({
      name: x.name,
      func: x
    }))) {
      this.extFuncs.set(name.toLowerCase(), func);
    }
    this.context = {
      allowUnknownKeywords: false,
      extensionContexts: this.extContexts,
      extensionFunctions: this.extFuncs
    };
  }
  parse() {
    let result;
    if (this.atEnd()) {
      return result;
    }
    result = this.expression();
    if (!this.atEnd()) {
      throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
    }
    return result;
  }
  expression() {
    this.incrDepth();
    try {
      return this.logicalOr();
    } finally {
      this.decrDepth();
    }
  }
  logicalOr() {
    let expr = this.logicalAnd();
    if (this.check(TokenType.OR)) {
      this.incrDepth();
      try {
        const logical = new Logical(this.peek(), [expr]);
        expr = logical;
        while (this.match(TokenType.OR)) {
          const right = this.logicalAnd();
          logical.args.push(right);
        }
      } finally {
        this.decrDepth();
      }
    }
    return expr;
  }
  logicalAnd() {
    let expr = this.equality();
    if (this.check(TokenType.AND)) {
      this.incrDepth();
      try {
        const logical = new Logical(this.peek(), [expr]);
        expr = logical;
        while (this.match(TokenType.AND)) {
          const right = this.equality();
          logical.args.push(right);
        }
      } finally {
        this.decrDepth();
      }
    }
    return expr;
  }
  equality() {
    let expr = this.comparison();
    while (this.match(TokenType.BANG_EQUAL, TokenType.EQUAL_EQUAL)) {
      const operator = this.previous();
      const right = this.comparison();
      expr = new Binary(expr, operator, right);
    }
    return expr;
  }
  comparison() {
    let expr = this.unary();
    while (this.match(TokenType.GREATER, TokenType.GREATER_EQUAL, TokenType.LESS, TokenType.LESS_EQUAL)) {
      const operator = this.previous();
      const right = this.unary();
      expr = new Binary(expr, operator, right);
    }
    return expr;
  }
  unary() {
    if (this.match(TokenType.BANG)) {
      this.incrDepth();
      const operator = this.previous();
      const unary = this.unary();
      try {
        return new Unary(operator, unary);
      } finally {
        this.decrDepth();
      }
    }
    return this.index();
  }
  index() {
    let expr = this.call();
    let depthIncreased = 0;
    if (expr instanceof Grouping || expr instanceof FunctionCall || expr instanceof ContextAccess) {
      let cont = true;
      while (cont) {
        switch (true) {
          case this.match(TokenType.LEFT_BRACKET): {
            let indexExpr;
            if (this.match(TokenType.STAR)) {
              indexExpr = new Star();
            } else {
              indexExpr = this.expression();
            }
            this.consume(TokenType.RIGHT_BRACKET, ErrorType.ErrorUnexpectedSymbol);
            this.incrDepth();
            depthIncreased++;
            expr = new IndexAccess(expr, indexExpr);
            break;
          }
          case this.match(TokenType.DOT):
            this.incrDepth();
            depthIncreased++;
            if (this.match(TokenType.IDENTIFIER)) {
              const property = this.previous();
              expr = new IndexAccess(expr, new Literal(new StringData(property.lexeme), property));
            } else if (this.match(TokenType.STAR)) {
              expr = new IndexAccess(expr, new Star());
            } else {
              throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
            }
            break;
          default:
            cont = false;
        }
      }
    }
    for (let i = 0; i < depthIncreased; i++) {
      this.decrDepth();
    }
    return expr;
  }
  call() {
    if (!this.check(TokenType.IDENTIFIER)) {
      return this.primary();
    }
    const identifier = this.next();
    if (!this.match(TokenType.LEFT_PAREN)) {
      if (!this.extContexts.has(identifier.lexeme.toLowerCase())) {
        throw this.buildError(ErrorType.ErrorUnrecognizedContext, identifier);
      }
      return new ContextAccess(identifier);
    }
    const args = [];
    while (!this.match(TokenType.RIGHT_PAREN)) {
      const aexp = this.expression();
      args.push(aexp);
      if (!this.check(TokenType.RIGHT_PAREN)) {
        this.consume(TokenType.COMMA, ErrorType.ErrorUnexpectedSymbol);
      }
    }
    validateFunction(this.context, identifier, args.length);
    return new FunctionCall(identifier, args);
  }
  primary() {
    switch (true) {
      case this.match(TokenType.FALSE):
        return new Literal(new BooleanData(false), this.previous());
      case this.match(TokenType.TRUE):
        return new Literal(new BooleanData(true), this.previous());
      case this.match(TokenType.NULL):
        return new Literal(new Null(), this.previous());
      case this.match(TokenType.NUMBER):
        return new Literal(new NumberData(this.previous().value), this.previous());
      case this.match(TokenType.STRING):
        return new Literal(new StringData(this.previous().value), this.previous());
      case this.match(TokenType.LEFT_PAREN): {
        const expr = this.expression();
        if (this.atEnd()) {
          throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous());
        }
        this.consume(TokenType.RIGHT_PAREN, ErrorType.ErrorUnexpectedSymbol);
        return new Grouping(expr);
      }
      case this.atEnd():
        throw this.buildError(ErrorType.ErrorUnexpectedEndOfExpression, this.previous());
    }
    throw this.buildError(ErrorType.ErrorUnexpectedSymbol, this.peek());
  }
  // match consumes the next token if it matches any of the given types
  match(...tokenTypes) {
    for (const tokenType of tokenTypes) {
      if (this.check(tokenType)) {
        this.next();
        return true;
      }
    }
    return false;
  }
  // check peeks whether the next token is of the given type
  check(tokenType) {
    if (this.atEnd()) {
      return false;
    }
    return this.peek().type == tokenType;
  }
  // atEnd peeks whether the next token is EOF
  atEnd() {
    return this.peek().type == TokenType.EOF;
  }
  next() {
    if (!this.atEnd()) {
      this.offset++;
    }
    return this.previous();
  }
  peek() {
    return this.tokens[this.offset];
  }
  // previous returns the previous token
  previous() {
    return this.tokens[this.offset - 1];
  }
  // consume attempts to consume the next token if it matches the given type. It returns an error of
  // the given ParseErrorKind otherwise.
  consume(tokenType, errorType) {
    if (this.check(tokenType)) {
      this.next();
      return;
    }
    throw this.buildError(errorType, this.peek());
  }
  incrDepth() {
    this.depth++;
    if (this.depth > MAX_PARSER_DEPTH) {
      throw this.buildError(ErrorType.ErrorExceededMaxDepth, this.peek());
    }
  }
  decrDepth() {
    this.depth--;
  }
  buildError(errType, token) {
    return new ExpressionError(errType, token);
  }
};

// src/workspace/learn/expressions.ts
var WORKSPACE = "${GITHUB_WORKSPACE}";
var EXPRESSION = /\$\{\{(.*?)\}\}/gs;
var SECRET = /\bsecrets\b|\bgithub\.token\b/;
var FROM_THE_RUN = /(?<![\w.-])(steps|needs|job|vars)[.[]|\bgithub\.(?!(workspace|event_name)\b)|\brunner\.(?!os\b)/;
var FIXED = {
  github: { event_name: "pull_request", workspace: WORKSPACE, ref: "refs/pull/1/merge" },
  runner: { os: "Linux", arch: "X64" },
  ...Object.fromEntries(["steps", "needs", "job", "vars", "secrets", "strategy"].map((name) => [name, {}]))
};
var STATUS = { success: true, always: true, failure: false, cancelled: false, hashfiles: true };
var FUNCTIONS = new Map(
  Object.entries(STATUS).map(([name, value]) => [
    name,
    { name, minArgs: 0, maxArgs: 255, call: () => new data_exports.BooleanData(value) }
  ])
);
function evaluate(expression, { matrix = {}, inputs = {}, env = {} }) {
  const context = { ...FIXED, matrix, inputs, env };
  try {
    const parsed = new Parser(new Lexer(expression).lex().tokens, Object.keys(context), [
      ...FUNCTIONS.values()
    ]).parse();
    const values = JSON.parse(JSON.stringify(context), reviver);
    return new Evaluator(parsed, values, FUNCTIONS).evaluate().coerceString();
  } catch {
    return void 0;
  }
}
function textOf(value) {
  return typeof value === "string" ? value : typeof value === "number" || typeof value === "boolean" ? `${value}` : "";
}
function needsSecret(value) {
  return [...textOf(value).matchAll(EXPRESSION)].some(([, expression = ""]) => SECRET.test(expression));
}
function fill(value, scope) {
  const text = textOf(value);
  const values = [...text.matchAll(EXPRESSION)].map(
    ([, expression = ""]) => SECRET.test(expression) || FROM_THE_RUN.test(expression) ? void 0 : evaluate(expression, scope)
  );
  return values.includes(void 0) ? void 0 : text.replace(EXPRESSION, () => values.shift() ?? "");
}
function holds(condition, scope) {
  if (condition === void 0) return true;
  const value = evaluate(textOf(condition).replace(EXPRESSION, "($1)"), scope);
  return value !== void 0 && !["", "false", "0"].includes(value);
}

// src/workspace/learn/matrix.ts
var MOST_COMBINATIONS = 256;
function expandMatrix(matrix) {
  const { include, exclude, ...axes } = isRecord(matrix) ? matrix : {};
  const entries = (list) => Array.isArray(list) ? list.filter(isRecord) : [];
  const agrees = (combination, entry, keys = Object.keys(entry)) => keys.every((key) => isDeepStrictEqual(combination[key], entry[key]));
  let product = Object.keys(axes).length === 0 ? [] : [{}];
  for (const [key, values] of Object.entries(axes)) {
    product = product.flatMap((combination) => [values].flat().map((value) => ({ ...combination, [key]: value }))).slice(0, MOST_COMBINATIONS);
  }
  const original = product.filter((combination) => !entries(exclude).some((entry) => agrees(combination, entry)));
  const added = entries(include).filter((entry) => {
    const shared = Object.keys(entry).filter((key) => key in axes);
    const extended = original.filter((combination) => agrees(combination, entry, shared));
    for (const combination of extended) Object.assign(combination, entry);
    return extended.length === 0;
  });
  return original.length + added.length === 0 ? [{}] : [...original, ...added];
}

// src/workspace/learn/workflows.ts
var FOLDER = ".github/workflows";
var COPILOT_SETUP = /\/copilot-setup-steps\.ya?ml$/;
var DEEPEST = 3;
var NEEDS_SECRET = "needs a secret";
var NEEDS_RUN = "needs a value from a real run";
var SETS_VARIABLE = /^\s*echo\s+["']?(\w+)=([^$`"'\n]*)["']?\s*>>\s*"?\$\{?GITHUB_ENV\}?"?\s*$/gm;
async function readJobs(tree, changed) {
  const entries = (await tree.list([FOLDER])).get(FOLDER) ?? [];
  const jobs = [];
  for (const file of entries.map(({ path }) => path).filter((path) => /\.ya?ml$/.test(path))) {
    const workflow = (await tree.parsed([file]))?.value;
    const on = valueAt(workflow, "on");
    const events = isRecord(on) ? keysOf(on) : stringsOf(on);
    const isForPullRequests = events.some((event) => /^(pull_request(_target)?|merge_group)$/.test(event));
    const isForPushes = events.includes("push") && !keysOf(valueAt(on, "push")).some((key) => /^(tags|branches)$/.test(key));
    const isStarted = (isForPullRequests || isForPushes) && concerns(valueAt(on, "pull_request", "paths"), changed);
    if (!isStarted && !COPILOT_SETUP.test(file)) continue;
    for (const job of await jobsOf(tree, workflow, {}, 0)) jobs.push({ ...job, file, isForPullRequests });
  }
  return jobs;
}
function concerns(filter, changed) {
  const globs = stringsOf(filter).filter((glob) => /^[^!]/.test(glob)).map((glob) => glob.replace(/\*\*(?=[^/])/g, "**/*"));
  const matches = globs.length === 0 ? void 0 : (0, import_picomatch.default)(globs, { dot: true });
  return matches === void 0 || changed.length === 0 || changed.some((path) => matches(path));
}
async function jobsOf(tree, workflow, inputs, depth) {
  const jobs = [];
  for (const id of keysOf(valueAt(workflow, "jobs"))) {
    const job = valueAt(workflow, "jobs", id);
    if (valueAt(job, "environment") !== void 0 || isOffForPullRequests(valueAt(job, "if"))) continue;
    const scopes = expandMatrix(valueAt(job, "strategy", "matrix")).map((matrix) => ({ matrix, inputs }));
    if (valueAt(job, "uses") !== void 0) {
      const called = depth < DEEPEST ? await readLocal(tree, valueAt(job, "uses"), [""]) : void 0;
      const calls = [];
      for (const scope of scopes) {
        const given = inputsFor(valueAt(called, "on", "workflow_call", "inputs"), valueAt(job, "with"), scope);
        calls.push(...await jobsOf(tree, called, given, depth + 1));
      }
      for (const inner of new Set(calls.map((call) => call.id))) {
        jobs.push({
          id: `${id} / ${inner}`,
          variants: calls.flatMap((call) => call.id === inner ? call.variants : [])
        });
      }
      continue;
    }
    const variants = [];
    for (const scope of scopes.filter((each) => isOnLinux(job, each))) {
      const defaults = [workflow, job].map((holder) => valueAt(holder, "defaults", "run")).filter(isRecord);
      const blank = {
        ...scope,
        env: {},
        unknown: /* @__PURE__ */ new Map(),
        defaults: { ...defaults[0], ...defaults[1] },
        top: "",
        depth
      };
      const frame = withVariables(withVariables(blank, valueAt(workflow, "env")), valueAt(job, "env"));
      variants.push(await readSteps(tree, valueAt(job, "steps"), frame));
    }
    jobs.push({ id, variants });
  }
  return jobs;
}
function isOffForPullRequests(condition) {
  return !/needs\.|inputs\.|vars\.|github\.(?!(event_name|ref)\b)/.test(textOf(condition)) && !holds(condition, {});
}
function isOnLinux(job, scope) {
  return !stringsOf(valueAt(job, "runs-on")).some((label) => /windows|macos/i.test(fill(label, scope) ?? ""));
}
async function readLocal(tree, uses, names) {
  if (!textOf(uses).startsWith("./")) return void 0;
  return (await tree.parsed(names.map((name) => posix4.join(textOf(uses), name))))?.value;
}
function inputsFor(declared, given, scope) {
  return Object.fromEntries(
    keysOf(declared).map((name) => {
      const value = valueAt(given, name) ?? valueAt(declared, name, "default");
      return [name, typeof value === "string" && !needsSecret(value) ? fill(value, scope) : value];
    })
  );
}
function withVariables(frame, variables) {
  const env = { ...frame.env };
  const unknown = new Map(frame.unknown);
  for (const name of keysOf(variables).filter((key) => /^[A-Za-z_]\w*$/.test(key))) {
    const value = fill(valueAt(variables, name), frame);
    if (value === void 0 || needsSecret(value)) {
      unknown.set(name, needsSecret(value ?? valueAt(variables, name)) ? NEEDS_SECRET : NEEDS_RUN);
    } else env[name] = value;
  }
  return { ...frame, env, unknown };
}
async function readSteps(tree, steps, frame) {
  const variant = { scripts: [], actions: [] };
  for (const step of Array.isArray(steps) ? steps.filter(isRecord) : []) {
    const own = withVariables(frame, step.env);
    if (!holds(step.if, own)) continue;
    if (step.uses === void 0) {
      const script = toScript(step, own);
      for (const [, name = "", value = ""] of script.text.matchAll(SETS_VARIABLE)) {
        if (!/^\s*(if|case)\b/m.test(script.text)) frame.env[name] = value;
      }
      variant.scripts.push(script);
      continue;
    }
    const given = keysOf(step.with).map((name) => `${name}=${fill(valueAt(step.with, name), own) ?? ""}`);
    if (!/checkout|cache|artifact|cov/.test(textOf(step.uses)))
      variant.actions.push([textOf(step.uses), ...given].join(" "));
    if (textOf(step.uses).startsWith("actions/checkout@") && valueAt(step.with, "repository") === void 0) {
      frame.top = fill(valueAt(step.with, "path"), own) ?? textOf(valueAt(step.with, "path"));
    }
    const action = frame.depth < DEEPEST ? await readLocal(tree, step.uses, ["action.yml", "action.yaml"]) : void 0;
    const inputs = inputsFor(valueAt(action, "inputs"), step.with, own);
    const inner = await readSteps(tree, valueAt(action, "runs", "steps"), {
      ...own,
      inputs,
      defaults: {},
      depth: frame.depth + 1
    });
    variant.scripts.push(...inner.scripts);
    variant.actions.push(...inner.actions);
  }
  return variant;
}
function toScript(step, frame) {
  const setting = (key) => {
    const value = step[key] ?? frame.defaults[key];
    return fill(value, frame) ?? textOf(value);
  };
  const fromTop = (path) => posix4.join("/top", path.replace(WORKSPACE, "."));
  const folder = posix4.relative(fromTop(frame.top), fromTop(setting("working-directory")));
  const text = fill(step.run, frame);
  const written = text ?? textOf(step.run);
  const lacking = [...frame.unknown].find(
    ([name, why]) => why === NEEDS_SECRET && keysOf(step.env).includes(name) || new RegExp(String.raw`(\$\{?|env\.)${name}\b`).test(textOf(step.run))
  );
  let flaw = needsSecret(written) ? NEEDS_SECRET : lacking?.[1];
  if (text === void 0 || /\$\{?(RUNNER_|GITHUB_ACTION_PATH)/.test(written)) flaw ??= NEEDS_RUN;
  if (!/^((ba)?sh\b|$)/.test(setting("shell"))) flaw ??= "is not for a POSIX shell";
  if (folder.startsWith("..") || folder.includes("${{")) flaw ??= "runs outside the checkout";
  return { text: written, folder, env: frame.env, flaw, mayFail: holds(step["continue-on-error"] ?? false, frame) };
}

// src/workspace/learn/ci.ts
var PLAIN_NAME = /^((run[-_])?(unit[-_]?)?tests?|testing|unit|ci|build([-_](and[-_])?test)?|main)$/i;
var MOST_JOBS = 2;
async function readLessons(source, changed) {
  const tree = openFiles(source);
  const known = /* @__PURE__ */ new Map();
  const jobs = [];
  for (const job of await readJobs(tree, changed)) {
    const variants = [];
    for (const { scripts, actions } of job.variants) {
      const key = JSON.stringify(scripts);
      const steps = known.get(key) ?? await toSteps(tree, scripts);
      known.set(key, steps);
      variants.push({ ...steps, toolchain: actions.join("\n") });
    }
    jobs.push({ ...job, variants });
  }
  const copilot = jobs.find(({ file }) => COPILOT_SETUP.test(file));
  const container = await readDevContainer(tree);
  const testing = jobs.filter(({ file }) => !COPILOT_SETUP.test(file));
  return {
    copilot: copilot && asSetup(copilot.file, copilot.variants[0]),
    devContainer: container && asSetup(container.file, await toSteps(tree, container.scripts)),
    unreadable: [...tree.unreadable],
    jobsFor: (project) => findJobs(testing, project)
  };
}
function asSetup(source, given) {
  const steps = given?.steps.filter(({ purpose }) => purpose === "install" || purpose === "prepare") ?? [];
  return steps.length === 0 ? void 0 : { source, refused: given?.refused ?? [], ...split(steps) };
}
function split(steps) {
  const firstTest = steps.findIndex(({ purpose }) => purpose === "test");
  const before = firstTest === -1 ? steps : steps.slice(0, firstTest);
  const installed = before.findLastIndex(({ purpose }) => purpose === "install") + 1;
  return {
    install: before.slice(0, installed),
    build: before.slice(installed),
    test: steps.slice(before.length, steps.findLastIndex(({ purpose }) => purpose === "test") + 1)
  };
}
function tests(step, project) {
  if (project === void 0) return true;
  const { folder, ecosystem } = project;
  const ecosystems = ECOSYSTEMS.filter(({ programs }) => step.programs.some((name) => programs.test(name)));
  const isScript = step.programs[0] === void 0 || !ECOSYSTEMS.some(({ programs }) => programs.test(step.programs[0] ?? ""));
  if (ecosystems.length > 0 && !ecosystems.includes(ecosystem)) return false;
  const entersIt = step.line.split(/[\s"'=]+/).some((word) => isInside(word.replace(/^\.\//, ""), folder));
  const isInBuildFolder = isInside(step.folder, folder) && /build/.test(step.folder.slice(folder.length));
  return step.folder === folder || isInBuildFolder || isInside(folder, step.folder) && (isScript || entersIt);
}
function findJobs(jobs, project) {
  const candidates = jobs.flatMap((job) => {
    const variants = job.variants.filter(({ steps }) => !steps.some((step) => step.purpose === "partial" && tests(step, project))).map((variant) => ({
      ...variant,
      ...split(
        variant.steps.filter((step) => step.purpose === "test" ? tests(step, project) : step.purpose !== "partial")
      )
    })).filter(({ test }) => test.length > 0);
    const lengthOf = ({ test }) => test.map(({ line }) => line).join().length;
    const [plainest] = variants.toSorted((left, right) => lengthOf(left) - lengthOf(right));
    if (plainest === void 0) return [];
    const varies = new Set(variants.map(({ test }) => toLine(test))).size > 1;
    const oddity = [
      !job.isForPullRequests,
      !PLAIN_NAME.test(job.id.replace(/.* \/ /, "")),
      !PLAIN_NAME.test(posix5.parse(job.file).name),
      !/test/i.test(job.id)
    ];
    return [
      {
        job,
        ...plainest,
        varies,
        rank: oddity.reduce((sum, isOdd) => 2 * sum + Number(isOdd), 0) * 1e6 + lengthOf(plainest)
      }
    ];
  });
  candidates.sort((left, right) => left.rank - right.rank);
  const found = [];
  while (found.length < MOST_JOBS) {
    const [best] = candidates.splice(0, 1);
    if (best === void 0) break;
    const siblings = candidates.filter(
      (other) => other.job.file === best.job.file && other.toolchain === best.toolchain && toLine(other.install) === toLine(best.install)
    );
    for (const sibling of siblings) candidates.splice(candidates.indexOf(sibling), 1);
    const parts = [
      best,
      ...siblings.filter(
        ({ job, varies }) => !varies && /test|spec|unit|integration/i.test(job.id) && !/cov/i.test(job.id)
      )
    ];
    const names = parts.map(({ job }) => `"${job.id}"`).join(", ");
    found.push({
      source: `the ${parts.length > 1 ? "jobs" : "job"} ${names} of ${best.job.file}`,
      refused: best.refused,
      varies: best.varies,
      install: best.install,
      build: best.build,
      test: withoutRepeats(
        [...best.test, ...parts.slice(1).flatMap(({ build, test }) => [...build, ...test])],
        best.build
      )
    });
  }
  return found;
}
export {
  readLessons
};
