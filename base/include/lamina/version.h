/* The version of lamina, for C and C++. The build takes it from here. */
#ifndef LAMINA_VERSION_H
#define LAMINA_VERSION_H

#include <lamina/export.h>

/* NOLINTBEGIN(modernize-*,cppcoreguidelines-macro-usage) */
/* Rises when older programs may break. */
#define LAMINA_VERSION_MAJOR 1
/* Rises when calls are added. */
#define LAMINA_VERSION_MINOR 2
/* Rises with fixes. */
#define LAMINA_VERSION_PATCH 0

#ifdef __cplusplus
extern "C" {
#endif

/* That of the library which is linked, as "1.2.0". The text is not the caller's to free. */
LAMINA_API const char* lamina_version(void);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*,cppcoreguidelines-macro-usage) */

#endif
