// Calls timeunit from Node, through koffi.
const koffi = require("koffi");

const [MILLISECONDS, MINUTES] = [2, 4];
const timeunit = koffi.load("libtimeunit.so.1");
koffi.struct("tu_duration", { seconds: "int64_t", nanos: "int32_t" });
const convert = timeunit.func("int64_t tu_convert(int64_t, uint32_t, uint32_t)");
const parse = timeunit.func(
  "int tu_duration_parse(const char *, size_t, _Out_ tu_duration *, void *)",
);
const measure = timeunit.func("int64_t tu_convert_duration(tu_duration, uint32_t)");
const sleep = timeunit.func("int tu_sleep(int64_t, uint32_t)");

console.log(`90 minutes are ${convert(90, MINUTES, MILLISECONDS)} ms`);

// The length must be in bytes, and text.length counts UTF-16 code units.
const text = "10000 µs";
const timeout = {};
if (parse(text, Buffer.byteLength(text), timeout, null) !== 0) {
  throw new Error(`${text} is not a duration`);
}
// Sleep on a worker thread, so that the event loop is not blocked.
sleep.async(measure(timeout, MILLISECONDS), MILLISECONDS, (error, status) => {
  console.log(`sleep returned ${error ?? status}`);
});
