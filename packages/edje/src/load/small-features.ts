// A request for each of these would take longer than the bytes of them all.
import '../entries/container.ts';
import '../entries/curves.ts';
import '../entries/external.ts';
import '../entries/group.ts';
import '../entries/map.ts';
import '../entries/parameters.ts';
import '../entries/sound.ts';
import '../entries/text-effects.ts';
