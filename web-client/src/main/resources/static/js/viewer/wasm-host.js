/**
 * Runs a WebAssembly module made by TeaVM. TeaVM's own loader builds its glue with `new Function`, which the pages'
 * content security policy forbids, so this gives the module the same services from ordinary functions. It offers only
 * those that our Java uses: if a new one is needed, loading fails with its name, and the browser tests say so.
 */

/* The module passes values whose types only the Java side knows. */
/** @typedef {any} Value */

const JAVA_OBJECT = Symbol("Java object");

/** The most memory that the module may ask for, in bytes: all that a Java `int` can address. */
const MOST_MEMORY = 2 ** 31 - 1;

/** The heap starts on a multiple of this many bytes. */
const HEAP_ALIGNMENT = 256;

/** The most arguments that a call from Java to JavaScript may have. */
const MOST_ARGUMENTS = 8;

/**
 * @param {string} url
 * @returns {Promise<Record<string, unknown>>} what the Java entry class exports
 */
export async function runWasm(url) {
  const compile = /** @type {(source: Promise<Response>, options: object) => Promise<WebAssembly.Module>} */ (
    WebAssembly.compileStreaming
  );
  const module = await compile(fetch(url), { builtins: ["js-string"] });
  const stringsBuiltIn = !WebAssembly.Module.imports(module).some((wanted) => wanted.module === "wasm:js-string");
  /** @type {Record<string, Value>} */
  const exported = {};
  const instance = await WebAssembly.instantiate(module, {
    ...memoryServices(module),
    "wasm:js-string": stringServices(),
    teavm: { takeStackTrace: () => ({ getStack: () => [] }), decorateException() {} },
    teavmDate: { currentTimeMillis: Date.now },
    teavmMath: /** @type {Value} */ (Math),
    teavmJso: {
      stringBuiltinsSupported: () => stringsBuiltIn,
      ...valueServices(exported),
      ...callServices(),
      ...classServices(exported),
    },
  });
  Object.assign(exported, instance.exports);
  const globals = Object.entries(exported).filter(([, value]) => value instanceof WebAssembly.Global);
  return Object.fromEntries(globals.map(([name, global]) => [name, global.value]));
}

/** @param {WebAssembly.Module} module */
function memoryServices(module) {
  const [section] = WebAssembly.Module.customSections(module, "teavm.memoryRequirements");
  const needs = JSON.parse(new TextDecoder().decode(section));
  const memory = new WebAssembly.Memory({ initial: needs.min, maximum: Math.ceil(MOST_MEMORY / 65536) });
  const constant = (/** @type {number} */ value) => new WebAssembly.Global({ value: "i32" }, value);
  return {
    env: { memory },
    teavmMemory: {
      linearMemory: () => memory.buffer,
      notifyHeapResized() {},
      heapOffset: constant(Math.ceil(needs.dataSize / HEAP_ALIGNMENT) * HEAP_ALIGNMENT),
      maxSize: constant(MOST_MEMORY),
    },
  };
}

/**
 * For browsers that do not have these built in. The module then leaves the two that take arrays alone.
 *
 * @returns {Record<string, (...values: Value[]) => Value>}
 */
function stringServices() {
  return {
    fromCharCode: String.fromCharCode,
    concat: (first, second) => first + second,
    length: (text) => text.length,
    charCodeAt: (text, index) => text.charCodeAt(index),
    substring: (text, from, to) => text.slice(from, to),
    fromCharCodeArray() {},
    intoCharCodeArray() {},
  };
}

/**
 * @param {Record<string, Value>} exported
 * @returns {Record<string, (...values: Value[]) => Value>}
 */
function valueServices(exported) {
  const numbers = ["Byte", "Short", "Int", "Float", "Double"].flatMap((type) => [`wrap${type}`, `unwrap${type}`]);
  return {
    ...Object.fromEntries(numbers.map((name) => [name, (/** @type {number} */ value) => value])),
    wrapBoolean: Boolean,
    unwrapBoolean: Number,
    wrapObject: (value) =>
      value === null ? null : (value?.[JAVA_OBJECT] ?? exported["teavm.jso.createWrapper"](value)),
    isUndefined: (value) => value === undefined,
    isPrimitive: (value, type) => value === null || typeof value === type,
    instanceOf: (value, type) => value instanceof type,
    instanceOfOrNull: (value, type) => value === null || value instanceof type,
    global: (name) => Reflect.get(globalThis, name),
    getProperty: (owner, name) => (owner ?? globalThis)[name],
    setProperty: Reflect.set,
    asFunction: (owner, name) => owner?.[name].bind(owner),
    functionAsObject: (action, name) => action && { [name]: action },
  };
}

/** The module imports each of these once for every number of arguments. */
function callServices() {
  /** @type {Record<string, (...values: Value[]) => Value>} */
  const calls = {
    callFunction: (action, ...values) => action(...values),
    callMethod: (owner, name, ...values) => (owner ?? globalThis)[name](...values),
    construct: (type, ...values) => new type(...values),
    createFunction: (...texts) => functionFor(texts.slice(0, -1), texts.at(-1)),
  };
  return Object.fromEntries(
    Object.entries(calls).flatMap(([name, call]) =>
      Array.from({ length: MOST_ARGUMENTS + 1 }, (_, count) => [name + count, call]),
    ),
  );
}

/**
 * Stands in for a script that TeaVM's library has in a `JSBody` annotation. Those that we reach return either an
 * argument, as a cast, or a new object.
 *
 * @param {string[]} parameters
 * @param {string} script
 * @returns {(...values: Value[]) => Value}
 */
function functionFor(parameters, script) {
  const result = /return (\w+|\{\});/.exec(script)?.[1] ?? "";
  if (result === "{}") {
    return () => ({});
  }
  const index = parameters.indexOf(result);
  if (index < 0) {
    throw new Error(`wasm-host.js has no stand-in for the script "${script}"`);
  }
  return (...values) => values[index];
}

/**
 * @param {Record<string, Value>} exported
 * @returns {Record<string, (...values: Value[]) => Value>}
 */
function classServices(exported) {
  /** Turns what Java throws into an ordinary error. @type {(method: Function, values: Value[]) => Value} */
  const callJava = (method, values) => {
    try {
      return method(...values);
    } catch (thrown) {
      const exception = /** @type {Value} */ (thrown);
      const tag = exported["teavm.javaException"];
      if (!exception?.is?.(tag)) {
        throw thrown;
      }
      const message = exported["teavm.exceptionMessage"](exception.getArg(tag, 0));
      throw new Error(message === null ? "Java failed" : exported["teavm.stringToJs"](message), { cause: thrown });
    }
  };
  /** @type {(method: Function) => (...values: Value[]) => Value} */
  const defineFunction =
    (method) =>
    (...values) =>
      callJava(method, values);
  return {
    createClass: () => class {},
    javaObjectToJS: (object, type) => (object === null ? null : Object.assign(new type(), { [JAVA_OBJECT]: object })),
    unwrapJavaObject: (wrapper) => wrapper[JAVA_OBJECT],
    defineFunction,
    defineStaticMethod: (type, name, method) => Reflect.set(type, name, defineFunction(method)),
    defineMethod(type, name, method) {
      type.prototype[name] = function (/** @type {Value[]} */ ...values) {
        return callJava(method, [this, ...values]);
      };
    },
  };
}
