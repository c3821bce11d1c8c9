#include <benchmark/benchmark.h>

#include "stack/isup/message.hpp"
#include "stack/lapd/frame.hpp"
#include "stack/q931/codec/element_list.hpp"
#include "stack/rose/component.hpp"

namespace isdnx {
namespace {

using benchmark::DoNotOptimize;
namespace ie = q931::ie;

template <class Work>
void repeat(benchmark::State& state, const Work& work) {
  while (state.KeepRunning()) {
    DoNotOptimize(work());
  }
}

q931::MessageOctets make_setup() {
  const Number number{Digits{"915550100"}, NumberType::national};
  return q931::ElementList{}
      .add(ie::sending_complete)
      .add(ie::bearer, Bearer{})
      .add(ie::calling_number, number)
      .add(ie::called_number, number)
      .add(ie::high_layer, HighLayer{0x91, 0x81})
      .encode(q931::MessageType::setup, {});
}

void q931_encode_setup(benchmark::State& state) { repeat(state, make_setup); }

void q931_decode_setup(benchmark::State& state) {
  const auto octets = make_setup();
  repeat(state, [&] {
    const auto message = q931::Message::parse(octets);
    DoNotOptimize(message->get(ie::bearer));
    DoNotOptimize(message->get(ie::calling_number));
    DoNotOptimize(message->get(ie::high_layer));
    return message->get(ie::called_number);
  });
}

void lapd_encode_and_decode(benchmark::State& state) {
  const auto message = make_setup();
  repeat(state, [&] {
    return lapd::decode(lapd::encode({.type = lapd::FrameType::i, .information = message}))->type;
  });
}

rose::Encoding make_advice() {
  return rose::encode(rose::Invoke{1, rose::AocE<rose::Units>{rose::Units{12}}});
}

void rose_encode_advice(benchmark::State& state) { repeat(state, make_advice); }

void rose_decode_advice(benchmark::State& state) {
  const auto contents = make_advice();
  repeat(state, [&] { return rose::ComponentReader{contents}.next()->index(); });
}

// From 915550100 to 935550200, with user service information.
const isup::Encoded iam{0x01, 0x00, 0x01, 0x00, 0x20, 0x01, 0x0A, 0x00, 0x02, 0x09, 0x07,
                        0x03, 0x10, 0x39, 0x55, 0x05, 0x02, 0xF0, 0x0A, 0x07, 0x83, 0x13,
                        0x19, 0x55, 0x05, 0x01, 0x00, 0x1D, 0x03, 0x80, 0x90, 0xA3, 0x00};

void isup_decode_iam(benchmark::State& state) {
  repeat(state, [] { return isup::parse(iam); });
}

void isup_encode_iam(benchmark::State& state) {
  const isup::Parsed parsed = isup::parse(iam);
  if (!parsed.fault.empty()) {
    state.SkipWithError("the IAM is wrong");
  }
  repeat(state, [&] { return isup::encode(parsed.cic, parsed.message); });
}

BENCHMARK(lapd_encode_and_decode);
BENCHMARK(q931_encode_setup);
BENCHMARK(q931_decode_setup);
BENCHMARK(rose_encode_advice);
BENCHMARK(rose_decode_advice);
BENCHMARK(isup_encode_iam);
BENCHMARK(isup_decode_iam);

}  // namespace
}  // namespace isdnx
