// What every script knows without declaring it. The Float operators are in generate/float-operators.ts.

const CONSTANTS = `
enum bool: { false, true }
enum { EOS = 0, debug = 0, charmin = 0, charbits = 8, cellbits = 32, charmax = 255, __Small = 240 }
enum { cellmax = 0x7fffffff, cellmin = 0x80000000 }
enum Float_Round_Method { ROUND, FLOOR, CEIL, TOZERO }
enum Float_Angle_Mode { RADIAN, DEGREES, GRADES }
enum Anim_Param {
  LIN = 1, SIN, ACCEL, DECEL, ACCEL_FAC, DECEL_FAC, SIN_FAC, DIVIS,
  LINEAR = 1, SINUSOIDAL, ACCELERATE, DECELERATE, ACCELERATE_FACTOR, DECELERATE_FACTOR, SINUSOIDAL_FACTOR,
  DIVISOR_INTERP, BOUNCE, SPRING, CUBIC_BEZIER
}`;

const words = (text: string): string[] => text.trim().split(/\s+/);

const enumeration = (name: string, prefix: string, members: string): string =>
  `enum ${name} { ${words(members).map((member) => prefix + member)} }`;

const ENUMERATIONS = [
  enumeration(
    'Tween_Mode_Type',
    'TWEEN_MODE_',
    `LINEAR ACCELERATE DECELERATE SINUSOIDAL ACCELERATE_FACTOR DECELERATE_FACTOR SINUSOIDAL_FACTOR DIVISOR_INTERP BOUNCE
    SPRING`,
  ),
  enumeration(
    'Msg_Type',
    'MSG_',
    'NONE STRING=2 INT FLOAT STRING_SET INT_SET FLOAT_SET STRING_INT STRING_FLOAT STRING_INT_SET STRING_FLOAT_SET',
  ),
  enumeration(
    'State_Param',
    'STATE_',
    `ALIGNMENT=1 MIN MAX STEP ASPECT ASPECT_PREF COLOR COLOR2 COLOR3 COLOR_CLASS REL1 REL1_TO REL1_OFFSET REL2 REL2_TO
    REL2_OFFSET IMAGE BORDER FILL_SMOOTH FILL_POS FILL_SIZE TEXT TEXT_CLASS TEXT_FONT TEXT_STYLE TEXT_SIZE TEXT_FIT
    TEXT_MIN TEXT_MAX TEXT_ALIGN VISIBLE MAP_ON MAP_PERSP MAP_LIGHT MAP_ROT_CENTER MAP_ROT_X MAP_ROT_Y MAP_ROT_Z
    MAP_BACK_CULL MAP_PERSP_ON PERSP_ZPLANE PERSP_FOCAL PHYSICS_MASS PHYSICS_FRICTION PHYSICS_RESTITUTION
    PHYSICS_DAMPING PHYSICS_SLEEP PHYSICS_MATERIAL PHYSICS_DENSITY PHYSICS_IGNORE_PART_POS PHYSICS_LIGHT_ON
    PHYSICS_HARDNESS PHYSICS_MOV_FREEDOM_LIN PHYSICS_MOV_FREEDOM_ANG PHYSICS_BACK_CULL PHYSICS_Z PHYSICS_DEPTH
    PROXY_SRC_VISIBLE PROXY_SRC_CLIP BOX_LAYOUT BOX_FALLBACK_LAYOUT BOX_ALIGN BOX_PADDING BOX_MIN`,
  ),
];

const DATE = '&year, &month, &day, &yearday, &weekday, &hr, &min, &Float:sec';
const ANGLE_MODE = 'Float_Angle_Mode:mode = RADIAN';
const TWO_STATES = 'state1[], Float:state1_val, state2[], Float:state2_val';

/** Natives that share their parameters stand on one line. The parameters have EFL's names, which a call may use. */
const NATIVES = `
numargs rand get_mouse_buttons Float:randf Float:seconds ()
getarg Float:getfarg (arg, index = 0)
getsarg (arg, buf[], buflen)
setarg (arg, index = 0, value)
setfarg (arg, index = 0, Float:value)
Float:float (value)
Float:atof echo (const string[])
round (Float:value, Float_Round_Method:method = ROUND)
Float:fract Float:sqrt Float:cbrt Float:abs Float:exp Float:exp2 Float:log1p (Float:value)
Float:sin Float:cos Float:tan Float:asin Float:acos Float:atan (Float:value, ${ANGLE_MODE})
Float:atan2 (Float:valuey, Float:valuex, ${ANGLE_MODE})
Float:hypot (Float:valuex, Float:valuey)
Float:pow (Float:value, Float:exponent)
Float:log (Float:value, Float:base = 10.0)
Float:float_add Float:float_sub Float:float_mul float_cmp (Float:oper1, Float:oper2)
Float:float_div (Float:dividend, Float:divisor)
atoi strlen (str[])
fnmatch (glob[], str[])
strcmp (str1[], str2[])
strncmp (str1[], str2[], n)
strcpy strcat strprep (dst[], src[])
strncpy strncat strnprep (dst[], src[], n)
strcut (dst[], str[], n, n2)
strstr (str[], ndl[])
strchr strrchr (str[], ch[])
snprintf (dst[], dstn, fmt[], ...)
printf (fmt[], ...)
date (${DATE})
tzdate (tz[], ${DATE})

get_int Float:get_float get_strlen count cancel_timer reset_timer cancel_anim (id)
set_int (id, val)
set_float (id, Float:val)
get_str (id, dst[], maxlen)
set_str append_str prepend_str (id, str[])
append_int prepend_int (id, v)
append_float prepend_float (id, Float:v)
insert_int replace_int (id, pos, v)
insert_float replace_float (id, pos, Float:v)
insert_str replace_str (id, pos, str[])
fetch_int Float:fetch_float (id, pos)
fetch_str (id, pos, dst[], maxlen)
remove (id, n)
timer (Float:in, fname[], val)
anim (Float:len, fname[], val)
get_anim_pos_map (Float:pos, Tween_Mode_Type:tween, Float:v1, Float:v2, &Float:ret)
emit (sig[], src[])
send_message (Msg_Type:type, id, ...)
get_part_id (part[])
get_image_id (image[])
get_program_id (program[])
run_program stop_program (program_id)
set_state (part_id, state[], Float:state_val)
custom_state (part_id, state[], Float:state_val = 0.0)
get_state (part_id, dst[], maxlen, &Float:val)
set_state_val get_state_val (part_id, State_Param:p, ...)
set_state_anim (part_id, state[], Float:state1_val, Anim_Param:p, Float:tween, ...)
set_tween_state (part_id, Float:tween, ${TWO_STATES})
set_tween_state_anim (part_id, ${TWO_STATES}, Anim_Param:p, Float:tween, ...)
stop_programs_on swallow_has_content get_drag_dir (part_id)
get_mouse_events get_repeat_events get_ignore_flags get_mask_flags (part_id)
get_drag get_drag_size get_drag_step get_drag_page (part_id, &Float:dx, &Float:dy)
set_drag set_drag_size set_drag_step set_drag_page (part_id, Float:dx, Float:dy)
set_text (part_id, str[])
get_text (part_id, dst[], maxlen)
get_geometry (part_id, &x, &y, &w, &h)
get_mouse (&x, &y)
get_min_size get_max_size (&w, &h)
set_min_size set_max_size (Float:w, Float:h)
get_color_class (class[], &r, &g, &b, &a)
set_color_class (class[], r, g, b, a)
get_text_class (class[], font[], &Float:size)
set_text_class (class[], font[], Float:size)
set_mouse_events (part_id, ev)
set_repeat_events (part_id, rep)
set_pointer_mode (part_id, mode)
set_ignore_flags set_mask_flags (part_id, flags)
part_swallow (part_id, {_, GROUP}:str[])
set_focus (part_id, ...)
unset_focus (...)
external_param_get_int external_param_get_bool Float:external_param_get_float (id, param_name[])
external_param_get_strlen external_param_get_choice_len (id, param_name[])
external_param_get_str external_param_get_choice (id, param_name[], value[], value_maxlen)
external_param_set_int external_param_set_bool (id, param_name[], value)
external_param_set_float (id, param_name[], Float:value)
external_param_set_str external_param_set_choice (id, param_name[], value[])
play_sample (sample_name[], Float:speed, ...)
play_tone (tone_name[], Float:duration, ...)
play_vibration (sample_name[], ...)

physics_stop physics_clear_forces (part_id)
physics_impulse physics_torque_impulse physics_force physics_torque (part_id, Float:x, Float:y, Float:z)
physics_set_velocity physics_set_ang_velocity (part_id, Float:x, Float:y, Float:z)
physics_get_forces physics_get_torques (part_id, &Float:x, &Float:y, &Float:z)
physics_get_velocity physics_get_ang_velocity (part_id, &Float:x, &Float:y, &Float:z)
physics_set_rotation (part_id, Float:w, Float:x, Float:y, Float:z)
physics_get_rotation (part_id, &Float:w, &Float:x, &Float:y, &Float:z)`;

/** All of it, as Embryo. */
export function builtInSource(): string {
  const natives = NATIVES.replace(/^(.+) (\(.*\))$/gm, (_, names: string, parameters: string) =>
    words(names)
      .map((name) => `native ${name}${parameters};`)
      .join(' '),
  );
  return [CONSTANTS, ...ENUMERATIONS, natives].join('\n');
}
