#pragma once

#include "tools/isdnxd/job.hpp"
#include "tools/isdnxd/plant.hpp"

namespace isdnx::daemon {

// A new command is a function here, a row in handlers.cpp, and a row in the tool's own table.
void reload(Plant& plant, Job& job);
void flush(Plant& plant, Job& job);
void send_frames(Plant& plant, Job& job);
void send_overview(Plant& plant, Job& job);
void send_metrics(Plant& plant, Job& job);

void show_status(Plant& plant, Job& job);
void show_spans(Plant& plant, Job& job);
void show_span(Plant& plant, Job& job);
void show_channels(Plant& plant, Job& job);
void show_calls(Plant& plant, Job& job);
void show_subscribers(Plant& plant, Job& job);
void show_timers(Plant& plant, Job& job);
void show_counters(Plant& plant, Job& job);
void show_alarms(Plant& plant, Job& job);

void show_links(Plant& plant, Job& job);
void show_circuits(Plant& plant, Job& job);
void block_circuits(Plant& plant, Job& job);
void unblock_circuits(Plant& plant, Job& job);
void reset_circuits(Plant& plant, Job& job);

void set_forward(Plant& plant, Job& job);
void clear_forward(Plant& plant, Job& job);
void set_hotline(Plant& plant, Job& job);
void clear_hotline(Plant& plant, Job& job);
void delete_voicemail(Plant& plant, Job& job);
void reset_voicemail_pin(Plant& plant, Job& job);

void block_channels(Plant& plant, Job& job);
void unblock_channels(Plant& plant, Job& job);
void restart_channels(Plant& plant, Job& job);
void remove_tei(Plant& plant, Job& job);
void release_call(Plant& plant, Job& job);

}  // namespace isdnx::daemon
