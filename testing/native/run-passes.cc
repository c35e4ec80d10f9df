// Takes the place of addon.cc where there is no Node. The argument is a file that holds every
// buffer, and the passes come on the standard input, as emulated-backend.ts writes them.

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <iostream>

#include "executor.h"
#include "instruction-sets.h"

using namespace tintype;

template <typename T = int32_t>
T Next() {
  T value{};
  std::cin >> value;
  return value;
}

template <typename Read>
auto Each(Read read) {
  std::vector<decltype(read())> items;
  for (int count = Next(); count > 0; --count) items.push_back(read());
  return items;
}

Instruction NextInstruction() { return {Opcode(Next()), Next(), {Next(), Next(), Next()}}; }

int main(int, char** argv) {
  const InstructionSet& set = *SupportedInstructionSets()[0];
  const int file = open(argv[1], O_RDWR);
  void* memory =
      mmap(nullptr, lseek(file, 0, SEEK_END), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);

  const auto buffer = [&] {
    return BoundBuffer{{static_cast<char*>(memory) + Next(), Format(Next()), Next(), Next(), Next(),
                        Next(), Next(), Next(), Next()},
                       Next<size_t>()};
  };
  const auto step = [&] {
    Step step{{}, Next(), Each(Next<>), Each(Next<>), {}};
    const auto name = Next<std::string>();
    if (name == "program") step.program = Program{Each(NextInstruction), Each(Next<>)};
    step.kernel = step.program ? EvaluatorOf(set, step) : FindKernel(set, name);
    return step;
  };
  for (const Pass& pass : Each([&] { return Pass{Each(buffer), Each(step), buffer()}; })) {
    Validate(pass);
    Execute(pass, {&set, false});
  }
}
