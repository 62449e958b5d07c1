// A request for each of these would take longer than the bytes of them all.
import '../features/container.ts';
import '../features/curves.ts';
import '../features/external.ts';
import '../features/group.ts';
import '../features/map.ts';
import '../features/parameters.ts';
import '../features/sound.ts';
import '../features/text-effects.ts';
