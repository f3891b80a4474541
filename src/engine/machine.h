/* What the rest of the engine needs of a machine beyond its public interface. */
#ifndef ENGINE_MACHINE_H
#define ENGINE_MACHINE_H

#include <pageclock/machine.h>

/* How many references a long run serves between two reports of progress. */
enum { REFERENCES_PER_REPORT = 1 << 17 };

/* As the public two, less their pass over the references: for those that our own reader made. */
pageclock_machine *machine_new_trusted(const pageclock_setup *setup);
bool machine_feed_trusted(pageclock_machine *machine, const pageclock_reference *references,
                          uint32_t count, uint32_t page_count);

/* The references served and the frames visited so far. Unlike time, it is the same everywhere. */
uint64_t machine_cost(const pageclock_machine *machine);

/* Just after a fault event, puts a frame that ties with the victim in its place. */
void machine_choose_victim(pageclock_machine *machine, pageclock_frame_index frame);

/* As pageclock_machine_run_to; sets bit n of `fault_marks`, if given, when reference n faults. */
void machine_run_marking(pageclock_machine *machine, uint32_t references, uint64_t *fault_marks);

size_t machine_checkpoint_bytes(const pageclock_machine *machine);
void machine_save(const pageclock_machine *machine, unsigned char *checkpoint);
/* The checkpoint may come from any machine with the same setup. */
void machine_restore(pageclock_machine *machine, const unsigned char *checkpoint);

#endif
