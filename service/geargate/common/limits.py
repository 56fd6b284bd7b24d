"""The stated limits on input. Past one, geargate refuses quickly and names it."""

MAX_SEGMENTS = 10_000
MAX_TRACE_SAMPLES = 2_000_000
MAX_BATCH_DESIGNS = 1_000
MAX_MESSAGE_BYTES = 64 * 2**20
MAX_DESIGN_FILE_BYTES = 8 * 2**20
MAX_DESIGN_FILE_DEPTH = 32
MAX_TRACE_FILE_BYTES = 2**30
MAX_TEXT_LENGTH = 1_000
MAX_ASSUMPTIONS = 100

# Between these magnitudes no formula overflows, and every real machine lies well within them.
LARGEST = 1e12
SMALLEST_POSITIVE = 1e-12
