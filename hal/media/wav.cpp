#include "hal/media/wav.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sndfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <mutex>
#include <system_error>
#include <utility>

namespace isdnx::hal {
namespace {

constexpr int wav_rate = 8000;

std::string disk_error() { return std::generic_category().message(errno); }

// libsndfile keeps the result of the last opening in globals.
SNDFILE* open_sound(const shim::Descriptor& descriptor, int mode, SF_INFO& format) {
  static std::mutex opening;
  const std::lock_guard lock(opening);
  // It closes the descriptor when it fails, whatever it is told, so it gets one of its own.
  return sf_open_fd(fcntl(descriptor.get(), F_DUPFD_CLOEXEC, 0), mode, &format, SF_TRUE);
}

}  // namespace

WavFile::WavFile(std::string path) : path_(std::move(path)), file_(nullptr, sf_close) {}

void WavFile::fail(const std::string& why) {
  if (error_.empty()) {
    error_ = fmt::format("{}: {}", path_, why);
  }
}

WavFile WavFile::open(const std::string& path) {
  WavFile wav(path);
  const shim::Descriptor descriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat file {};
  if (!descriptor || fstat(descriptor.get(), &file) != 0) {
    wav.fail(disk_error());
    return wav;
  }
  SF_INFO format{};
  if (S_ISREG(file.st_mode)) {
    wav.file_.reset(open_sound(descriptor, SFM_READ, format));
  }
  if (!wav.file_) {
    wav.fail("not a sound file");
  } else if (format.samplerate != wav_rate || format.channels != 1) {
    wav.fail(fmt::format("{} channel(s) at {} Hz; convert it with sox FILE -c 1 -r 8000 NEW",
                         format.channels, format.samplerate));
  } else {
    wav.length_ = std::chrono::milliseconds(format.frames * 1000 / wav_rate);
    sf_command(wav.file_.get(), SFC_SET_SCALE_FLOAT_INT_READ, nullptr, SF_TRUE);
  }
  return wav;
}

WavFile WavFile::create(const std::string& path) {
  WavFile wav(path);
  wav.descriptor_ = shim::Descriptor(
      ::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | O_NONBLOCK, 0640));
  SF_INFO format{.samplerate = wav_rate, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
  if (wav.descriptor_) {
    wav.file_.reset(open_sound(wav.descriptor_, SFM_WRITE, format));
  }
  if (!wav.file_) {
    wav.fail(disk_error());
  }
  return wav;
}

std::size_t WavFile::read(std::span<std::int16_t> samples) {
  if (!error_.empty()) {
    return 0;
  }
  const sf_count_t count = sf_read_short(file_.get(), samples.data(), std::ssize(samples));
  if (sf_error(file_.get()) != SF_ERR_NO_ERROR) {
    fail(sf_strerror(file_.get()));
  }
  return count;
}

void WavFile::append(std::span<const std::int16_t> samples) {
  if (!error_.empty()) {
    return;
  }
  const sf_count_t count = sf_write_short(file_.get(), samples.data(), std::ssize(samples));
  if (count != std::ssize(samples)) {
    fail(disk_error());
  }
  written_ += count;
  sf_command(file_.get(), SFC_UPDATE_HEADER_NOW, nullptr, 0);
}

void WavFile::finish() {
  if (!file_) {
    return;
  }
  file_.reset();
  const auto folder = std::filesystem::path(path_).parent_path() / ".";
  const shim::Descriptor names(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (fsync(descriptor_.get()) != 0 || !names || fsync(names.get()) != 0) {
    fail(disk_error());
  }
  descriptor_.close();
}

}  // namespace isdnx::hal
