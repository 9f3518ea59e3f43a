import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.TimeUnit;

/** Calls timeunit from Java: java --enable-native-access=ALL-UNNAMED PanamaExample.java */
public final class PanamaExample {
    private static final SymbolLookup LIBRARY =
            SymbolLookup.libraryLookup("libtimeunit.so.1", Arena.global());

    private static MethodHandle function(String name, MemoryLayout result, MemoryLayout... takes) {
        return Linker.nativeLinker()
                .downcallHandle(LIBRARY.findOrThrow(name), FunctionDescriptor.of(result, takes));
    }

    public static void main(String[] arguments) throws Throwable {
        MethodHandle convert = function("tu_convert", JAVA_LONG, JAVA_LONG, JAVA_INT, JAVA_INT);
        MethodHandle sleep = function("tu_sleep", JAVA_INT, JAVA_LONG, JAVA_INT);
        // The values of tu_unit are the ordinals of Java's TimeUnit.
        int minutes = TimeUnit.MINUTES.ordinal();
        int millis = TimeUnit.MILLISECONDS.ordinal();

        System.out.println("90 minutes are " + convert.invoke(90L, minutes, millis) + " ms");
        System.out.println("sleep returned " + sleep.invoke(10L, millis));
    }
}
