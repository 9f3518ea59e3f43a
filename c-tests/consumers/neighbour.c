/* Linked with app.c, to pull the other Rust library in and use it. */
#include <stdbool.h>
#include <stdlib.h>

bool neighbour_catches_its_panic(void);

__attribute__((constructor)) static void use_the_neighbour(void)
{
    if (!neighbour_catches_its_panic()) {
        exit(1);
    }
}
