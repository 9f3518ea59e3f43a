// Calls timeunit from Go. pkg-config must be able to find the library.
package main

// #cgo pkg-config: timeunit
// #include <timeunit.h>
import "C"

import (
	"fmt"
	"unsafe"
)

func main() {
	fmt.Println("90 minutes are", C.tu_convert(90, C.TU_MINUTES, C.TU_MILLISECONDS), "ms")

	// The length is in bytes, and the text needs no terminating NUL.
	text := []byte("10000 µs")
	var timeout C.tu_duration
	var failure C.tu_parse_error
	start := (*C.char)(unsafe.Pointer(&text[0]))
	if C.tu_duration_parse(start, C.size_t(len(text)), &timeout, &failure) != 0 {
		panic(C.GoString(failure.message))
	}
	fmt.Println("sleep returned", C.tu_sleep_until(C.tu_deadline_after_duration(timeout)))
}
