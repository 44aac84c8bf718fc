import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import "./chunk-ZLRVVXF5.js";

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/roles/parts/build-files.ts
var CHECK_WORD = /(^|[^a-z])([cg]?tests?|testing|r?specs?|minitest|[jnx]unit|testng|surefire|failsafe|jacoco|coverage|coverlet|checkstyle|spotless|spotbugs|pmd|detekt|ktlint|x?lint|rubocop|werror|no warn|warnings as errors|ndebug)([^a-z]|$)/;
var CLOSER = /^\s*([})\]]|<\/|end\w*\b|else\w*\b|\{\s*$)/;
var COMMENT = /^\s*(#|\/\/|<!--)/;
var XML_IDENTITY = /^\s*<(artifactId|scope|id)>/;
var CMAKE_TARGET = /^\s*add_executable\s*\(\s*([\w.-]+)/gim;
function mergeBuildFile(own, authority) {
  if (authority === "") return own;
  const [mine, theirs] = [toBlocks(linesOf(own)), toBlocks(linesOf(authority))];
  const targets = [own, authority].flatMap(testTargets);
  const speaksOfChecks = (line) => !COMMENT.test(line) && (CHECK_WORD.test(line.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase()) || targets.includes(/^\s*\w+\s*\(\s*([\w.-]+)/.exec(line)?.[1] ?? ""));
  const merged = mergeBlocks(mine, theirs, speaksOfChecks, 0).join("");
  return merged === linesOf(own).join("") ? own : merged;
}
function linesOf(text) {
  return text.replace(/\n?$/, "\n").match(/[^\n]*\n/g) ?? [];
}
function testTargets(text) {
  const registrations = (text.match(/\b(add_test|\w+_discover_tests)\s*\([^)]*\)/gi) ?? []).join(" ").split(/[^\w.-]+/);
  return [...text.matchAll(CMAKE_TARGET)].flatMap((match) => {
    const [, name = ""] = match;
    const sources = text.slice(match.index, text.indexOf(")", match.index));
    return registrations.includes(name) && CHECK_WORD.test(sources.toLowerCase()) ? [name] : [];
  });
}
function toBlocks(lines) {
  const indentOf = (line) => line.search(/\S/);
  const groups = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const indent = indentOf(group?.[0] ?? "");
    const continues = indentOf(line) === -1 || indentOf(line) > indent || indentOf(line) === indent && CLOSER.test(line);
    if (group !== void 0 && indent !== -1 && continues) group.push(line);
    else groups.push([line]);
  }
  return groups.map(([head = "", ...rest]) => ({ head, children: toBlocks(rest), lines: [head, ...rest] }));
}
function mergeBlocks(mine, theirs, speaksOfChecks, depth) {
  const identity = ({ head, children }) => [
    head,
    ...depth === 0 ? [] : children.map((child) => child.head).filter((line) => XML_IDENTITY.test(line))
  ];
  const keyOf = (block) => identity(block).map((line) => line.trim()).join();
  const isOfChecks = (block) => identity(block).some(speaksOfChecks);
  const isWhollyOfChecks = (block) => isOfChecks(block) || /\([^)]*$/.test(block.head) && block.lines.some(speaksOfChecks);
  const lines = [];
  const [ownQueue, theirQueue] = [[...mine], [...theirs]];
  for (const { added, removed, count } of diffArrays(theirs.map(keyOf), mine.map(keyOf))) {
    const [own, trusted] = [removed ? [] : ownQueue.splice(0, count), added ? [] : theirQueue.splice(0, count)];
    for (let index = 0; index < count; index++) {
      const [block, original] = [own[index], trusted[index]];
      if ([block, original].some((side) => side && isWhollyOfChecks(side))) lines.push(...original?.lines ?? []);
      else if (block)
        lines.push(block.head, ...mergeBlocks(block.children, original?.children ?? [], speaksOfChecks, depth + 1));
      else if (original && holdsOnlyChecks(original, isWhollyOfChecks)) lines.push(...original.lines);
    }
  }
  return lines;
}
function holdsOnlyChecks({ children }, isOfChecks) {
  const parts = children.filter(({ head }) => head.trim() !== "" && !CLOSER.test(head) && !COMMENT.test(head));
  return parts.length > 0 && parts.every((part) => isOfChecks(part) || holdsOnlyChecks(part, isOfChecks));
}
export {
  mergeBuildFile
};
