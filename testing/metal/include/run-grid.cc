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

const size_t page = sysconf(_SC_PAGESIZE);

size_t WholePages(size_t length) { return (length + page - 1) / page * page; }

// It ends where a forbidden page starts, so that a kernel which overruns it crashes.
unsigned char* Guarded(size_t length) {
  const size_t held = WholePages(length);
  auto* start = static_cast<unsigned char*>(
      mmap(nullptr, held + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0));
  mprotect(start + held, page, PROT_NONE);
  return start + held - length;
}

void Release(const Buffer& buffer) {
  const size_t held = WholePages(buffer.length);
  if (buffer.bytes) munmap(buffer.bytes + buffer.length - held, held + page);
}

void Dispatch(const char* name) {
  const Program* program = kPrograms;
  while (program->name && std::strcmp(program->name, name) != 0) ++program;
  Require(program->name, "there is no such program");

  const unsigned width = ReadWord(), height = ReadWord();
  Buffer buffers[31] = {};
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
  for (const Buffer& buffer : buffers) Release(buffer);
  std::fflush(stdout);
}

}  // namespace

// Each dispatch starts with its program's name, which is a SHA-256 in hexadecimal.
int main() {
  char name[65] = {};
  while (std::fread(name, 64, 1, stdin) == 1) Dispatch(name);
}
