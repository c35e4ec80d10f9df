#include "thread-pool.h"

#include <algorithm>
#include <thread>

namespace tintype {

ThreadPool& ThreadPool::Shared() {
  // Never destroyed: a render may still be under way when the process exits.
  static auto* pool = new ThreadPool(std::max(1u, std::thread::hardware_concurrency()));
  return *pool;
}

ThreadPool::ThreadPool(int size) : size_(size) {
  for (int thread = 1; thread < size; ++thread)
    std::thread([this, thread] { Serve(thread); }).detach();
}

void ThreadPool::Run(int count, const Job& job) {
  std::lock_guard turn(turn_);
  std::unique_lock state(state_);
  job_ = &job;
  count_ = count;
  next_ = 0;
  state.unlock();
  if (count > 1) started_.notify_all();
  TakeJobs(0);
  state.lock();
  finished_.wait(state, [this] { return busy_ == 0; });
  job_ = nullptr;
}

void ThreadPool::Serve(int thread) {
  std::unique_lock state(state_);
  for (;;) {
    started_.wait(state, [this] { return job_ && next_ < count_; });
    ++busy_;
    state.unlock();
    TakeJobs(thread);
    state.lock();
    if (--busy_ == 0) finished_.notify_one();
  }
}

void ThreadPool::TakeJobs(int thread) {
  for (int job = next_++; job < count_; job = next_++) (*job_)(job, thread);
}

}  // namespace tintype
