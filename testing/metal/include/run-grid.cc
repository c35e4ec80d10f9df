#include "run-grid.h"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

void Require(bool condition, const char* complaint) {
  if (condition) return;
  std::fputs(complaint, stderr);
  std::exit(1);
}

unsigned ReadWord() {
  unsigned word;
  Require(std::fread(&word, sizeof word, 1, stdin) == 1, "the dispatch is cut short");
  return word;
}

// It ends where a forbidden page starts, so that a kernel which overruns it crashes.
unsigned char* Guarded(size_t length) {
  const size_t page = sysconf(_SC_PAGESIZE);
  const size_t held = (length + page - 1) / page * page;
  auto* start = static_cast<unsigned char*>(
      mmap(nullptr, held + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0));
  mprotect(start + held, page, PROT_NONE);
  return start + held - length;
}

}  // namespace

int main(int, char** argv) {
  const Program* program = kPrograms;
  while (program->name && std::strcmp(program->name, argv[1]) != 0) ++program;
  Require(program->name, "there is no such program");

  const unsigned width = ReadWord(), height = ReadWord();
  Buffer buffers[31];
  for (unsigned count = ReadWord(); count > 0; --count) {
    const unsigned index = ReadWord(), length = ReadWord();
    Require(index < 31, "Metal has 31 buffer indices");
    buffers[index] = {Guarded(length), length};
    Require(std::fread(buffers[index].bytes, 1, length, stdin) == length, "a buffer is cut short");
  }
  Require(buffers[program->uniforms_index].length == program->uniforms_length,
          "the uniforms are not the size of their struct");

  // Backwards, since a GPU promises no order and the CPU back end goes forwards.
  for (unsigned y = height; y-- > 0;) {
    for (unsigned x = width; x-- > 0;) program->run(buffers, x, y);
  }
  for (const Buffer& buffer : buffers) std::fwrite(buffer.bytes, 1, buffer.length, stdout);
}
