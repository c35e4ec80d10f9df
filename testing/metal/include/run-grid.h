// What the stand-in for Metal's GPU compiles beside the sources. It runs one dispatch: buffers come
// on standard input, and go back on standard output.

#pragma once

struct Buffer {
  unsigned char* bytes = nullptr;
  unsigned length = 0;
};

// Runs one thread of a kernel, over buffers by their binding index.
using Thread = void (*)(const Buffer* buffers, unsigned x, unsigned y);

struct Program {
  const char* name;
  Thread run;
  unsigned uniforms_index;
  unsigned uniforms_length;
};

// Ends with one that has no name.
extern const Program kPrograms[];
