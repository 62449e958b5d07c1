#ifndef SHARED
#define SHARED 7
#endif
