// Each entry makes one widget twice: in C for native Elementary, and in HTML for ours. README.md describes the keys.

/** This is what `block` in probe.c draws. */
const block = (width, height, slot = '', css = '') =>
  `<div slot="${slot}" style="min-width: ${width}px; min-height: ${height}px; background: rgb(0 128 128); ${css}"></div>`;

/** This is what `target` in probe.c draws. */
const TARGET = `<button id="target" popovertarget="it" style="all: unset; position: absolute; left: 160px; top: 120px;
  width: 60px; height: 20px; background: rgb(0 128 128)"></button>`;

const NAMES = ['One', 'Two', 'Three'];
const inC = (statement) => NAMES.map((name) => statement(`"${name}"`)).join(' ');
const items = (tag, attributesOfSecond = '') =>
  NAMES.map((name, index) => `<${tag} ${index === 1 ? attributesOfSecond : ''}>${name}</${tag}>`).join('');

const LABEL = { c: 'elm_object_text_set(it, "Label");', html: 'Label' };
const DISABLED = { c: `${LABEL.c} elm_object_disabled_set(it, 1);`, attributes: 'disabled', html: 'Label' };
const ICON = { c: 'elm_object_part_content_set(it, "icon", block(16, 16));', html: block(16, 16, 'icon') };
const LABEL_AND_ICON = { c: LABEL.c + ICON.c, html: LABEL.html + ICON.html };
const CONTENT = { c: 'elm_object_content_set(it, block(80, 40));', html: block(80, 40) };
const PROSE = 'Some words that need more than one line';

/** Joins several ways to set a widget up into one. */
const all = (...setUps) =>
  Object.assign({}, ...setUps, {
    c: setUps.map(({ c }) => c).join(' '),
    attributes: setUps.map(({ attributes }) => attributes).join(' '),
    html: setUps.map(({ html }) => html).join(''),
  });

const SLIDER = {
  c: 'elm_slider_min_max_set(it, 0, 100); elm_slider_value_set(it, 30);',
  attributes: 'max="100" value="30"',
};
/** A native bar has no length until it is given one. Ours has one of 7 em. */
const PROGRESS = {
  c: 'elm_progressbar_span_size_set(it, 112); elm_progressbar_value_set(it, 0.4);',
  attributes: 'value="0.4"',
};
const ENTRY = { c: 'elm_entry_scrollable_set(it, 1); elm_object_text_set(it, "Text");', attributes: 'value="Text"' };
const ONE_LINE = { c: 'elm_entry_single_line_set(it, 1);' };
const TOOLBAR = {
  c: 'elm_toolbar_homogeneous_set(it, 0); elm_toolbar_shrink_mode_set(it, ELM_TOOLBAR_SHRINK_NONE);',
  attributes: 'shrink-mode="none"',
};
const TEXT_ITEMS = {
  c: inC((name) => `elm_toolbar_item_append(it, NULL, ${name}, NULL, NULL);`),
  html: items('elm-toolbar-item'),
};
const ICON_ITEMS = {
  c: inC((name) => `elm_toolbar_item_append(it, "home", ${name}, NULL, NULL);`),
  html: NAMES.map((name) => `<elm-toolbar-item icon="home">${name}</elm-toolbar-item>`).join(''),
};
const PANES = {
  c: 'elm_object_part_content_set(it, "left", block(20, 20)); elm_object_part_content_set(it, "right", block(20, 20));',
  html: ['start', 'end'].map((slot) => block(20, 20, slot, 'height: 100%')).join(''),
};

export const WIDGETS = {
  button: {
    styles: 'elm/button/base/',
    variants: {
      label: LABEL,
      empty: {},
      icon: ICON,
      both: LABEL_AND_ICON,
      disabled: DISABLED,
      large: { ...LABEL, size: [200, 60] },
    },
  },
  check: {
    styles: 'elm/check/base/',
    variants: {
      label: LABEL,
      empty: {},
      both: LABEL_AND_ICON,
      disabled: DISABLED,
      checked: all(LABEL, { c: 'elm_check_state_set(it, 1);', attributes: 'checked' }),
    },
  },
  radio: {
    styles: 'elm/radio/base/',
    c: 'elm_radio_state_value_set(it, 1); elm_radio_value_set(it, 0);',
    variants: {
      label: LABEL,
      both: LABEL_AND_ICON,
      disabled: DISABLED,
      checked: all(LABEL, { c: 'elm_radio_value_set(it, 1);', attributes: 'checked' }),
    },
  },
  label: {
    styles: 'elm/label/base/',
    variants: {
      label: LABEL,
      large: { ...LABEL, size: [200, 60] },
      wrapped: {
        c: `elm_label_line_wrap_set(it, ELM_WRAP_WORD); elm_object_text_set(it, "${PROSE}");`,
        attributes: 'wrap="word"',
        html: PROSE,
        size: [150, 0],
        free: 'width',
      },
    },
  },
  entry: {
    size: [200, 0],
    free: 'width',
    variants: {
      line: all(ONE_LINE, ENTRY),
      password: all({ c: 'elm_entry_password_set(it, 1);', attributes: 'password' }, ENTRY),
      disabled: all(ONE_LINE, ENTRY, { c: 'elm_object_disabled_set(it, 1);', attributes: 'disabled' }),
      placeholder: all(ONE_LINE, {
        c: 'elm_entry_scrollable_set(it, 1); elm_object_part_text_set(it, "guide", "Hint");',
        attributes: 'placeholder="Hint"',
      }),
      multiline: all(ENTRY, { attributes: 'multiline', size: [200, 100], free: 'both' }),
    },
  },
  slider: {
    variants: {
      bare: all(SLIDER, { size: [200, 0] }),
      label: all(SLIDER, LABEL_AND_ICON, { size: [250, 0] }),
      span: all(SLIDER, { c: 'elm_slider_span_size_set(it, 120);', attributes: 'span="120"' }),
      units: all(SLIDER, {
        c: 'elm_slider_unit_format_set(it, "%.0f kg");',
        attributes: 'unit-format="%.0f kg"',
        size: [250, 0],
      }),
      inverted: all(SLIDER, { c: 'elm_slider_inverted_set(it, 1);', attributes: 'inverted', size: [200, 0] }),
      disabled: all(SLIDER, DISABLED, { size: [250, 0] }),
      vertical: all(SLIDER, { c: 'elm_slider_horizontal_set(it, 0);', attributes: 'vertical', size: [0, 200] }),
      range: all(SLIDER, {
        c: 'elm_slider_range_enabled_set(it, 1); elm_slider_range_set(it, 30, 70);',
        attributes: 'range value-end="70"',
        size: [200, 0],
      }),
    },
  },
  spinner: {
    styles: 'elm/spinner/base/',
    c: 'elm_spinner_editable_set(it, 1); elm_spinner_value_set(it, 42);',
    attributes: 'value="42"',
    variants: { value: {}, large: { size: [200, 0] } },
  },
  hoversel: { variants: { label: LABEL, disabled: DISABLED } },
  toolbar: {
    styles: 'elm/toolbar/item/',
    variants: {
      empty: TOOLBAR,
      text: all(TOOLBAR, TEXT_ITEMS),
      icons: all(TOOLBAR, ICON_ITEMS),
      wide: all(TOOLBAR, ICON_ITEMS, { size: [360, 0] }),
      vertical: all(TOOLBAR, { c: 'elm_toolbar_horizontal_set(it, 0);', attributes: 'vertical' }, ICON_ITEMS),
      selected: all(TOOLBAR, TEXT_ITEMS, {
        c: 'elm_toolbar_item_selected_set(elm_toolbar_item_find_by_label(it, "Two"), 1);',
        script: 'it.items[1].selected = true',
      }),
    },
  },
  layout: {
    styles: 'elm/layout/application/',
    c: 'elm_layout_theme_set(it, "layout", "application", style);',
    variants: {
      content: {
        c: 'elm_layout_content_set(it, "elm.swallow.content", block(80, 40));',
        html: block(80, 40, 'elm.swallow.content'),
        size: [240, 140],
      },
    },
  },
  genlist: {
    size: [200, 150],
    free: 'both',
    variants: {
      rows: {
        c: `Elm_Genlist_Item_Class *rows = elm_genlist_item_class_new(); rows->item_style = "default"; rows->func.text_get = text_of_data;
          ${inC((name) => `elm_genlist_item_append(it, rows, ${name}, NULL, ELM_GENLIST_ITEM_NONE, NULL, NULL);`)}`,
        script: `it.items = ${JSON.stringify(NAMES)}`,
      },
      double: {
        c: `Elm_Genlist_Item_Class *rows = elm_genlist_item_class_new(); rows->item_style = "double_label"; rows->func.text_get = text_of_data;
          ${inC((name) => `elm_genlist_item_append(it, rows, ${name}, NULL, ELM_GENLIST_ITEM_NONE, NULL, NULL);`)}`,
        script: `it.itemClass = { style: 'double_label', text: (item) => item }; it.items = ${JSON.stringify(NAMES)}`,
      },
      tree: {
        c: `Elm_Genlist_Item_Class *rows = elm_genlist_item_class_new(); rows->item_style = "default"; rows->func.text_get = text_of_data;
          Elm_Object_Item *branch = elm_genlist_item_append(it, rows, "All", NULL, ELM_GENLIST_ITEM_TREE, NULL, NULL); elm_genlist_item_expanded_set(branch, 1);
          ${inC((name) => `elm_genlist_item_append(it, rows, ${name}, branch, ELM_GENLIST_ITEM_NONE, NULL, NULL);`)}`,
        attributes: 'tree',
        script: `it.items = [{ text: 'All', expanded: true, children: ${JSON.stringify(NAMES)} }]`,
      },
    },
  },
  gengrid: {
    size: [200, 150],
    free: 'both',
    variants: {
      cells: {
        c: `Elm_Gengrid_Item_Class *cells = elm_gengrid_item_class_new(); cells->item_style = "default"; cells->func.text_get = text_of_data;
          elm_gengrid_item_size_set(it, 100, 60); elm_gengrid_align_set(it, 0, 0); ${inC((name) => `elm_gengrid_item_append(it, cells, ${name}, NULL, NULL);`)}`,
        attributes: 'item-width="100" item-height="60"',
        script: `it.items = ${JSON.stringify(NAMES)}`,
      },
    },
  },
  naviframe: {
    hasGroup: false,
    size: [240, 140],
    free: 'both',
    variants: {
      page: {
        c: 'elm_naviframe_item_push(it, "Title", NULL, NULL, block(80, 40), NULL);',
        html: `<elm-naviframe-item heading="Title">${block(80, 40, '', 'height: 100%')}</elm-naviframe-item>`,
      },
    },
  },
  multibuttonentry: {
    size: [300, 0],
    free: 'width',
    variants: {
      tags: {
        c: inC((name) => `elm_multibuttonentry_item_append(it, ${name}, NULL, NULL);`),
        attributes: `values="${NAMES}"`,
      },
    },
  },
  colorselector: {
    size: [240, 0],
    variants: {
      bars: {
        c: 'elm_colorselector_mode_set(it, ELM_COLORSELECTOR_COMPONENTS); elm_colorselector_color_set(it, 0, 128, 128, 255);',
        attributes: 'value="#008080"',
      },
    },
  },
  combobox: {
    size: [200, 0],
    free: 'width',
    variants: { text: { c: 'elm_object_text_set(it, "Text");', attributes: 'value="Text"' } },
  },
  progressbar: {
    styles: 'elm/progressbar/horizontal/',
    variants: { bare: all(PROGRESS, { size: [200, 0] }), label: all(PROGRESS, LABEL_AND_ICON, { size: [250, 0] }) },
  },
  frame: {
    styles: 'elm/frame/base/',
    variants: {
      heading: all(CONTENT, { c: LABEL.c, attributes: 'heading="Label"' }),
      collapsed: all(CONTENT, {
        c: `${LABEL.c} elm_frame_collapse_set(it, 1);`,
        attributes: 'heading="Label" collapsible collapsed',
        // Most other styles cannot collapse. Hidden content asks for no width, as in a closed `<details>`.
        styles: undefined,
        free: 'width',
        size: [150, 0],
      }),
    },
  },
  separator: {
    variants: {
      horizontal: { c: 'elm_separator_horizontal_set(it, 1);', size: [200, 0] },
      vertical: { attributes: 'vertical', size: [0, 100] },
    },
  },
  panes: {
    styles: 'elm/panes/vertical/',
    size: [240, 140],
    free: 'both',
    variants: {
      row: PANES,
      moved: all(PANES, { c: 'elm_panes_content_left_size_set(it, 0.3);', attributes: 'position="0.3"' }),
    },
  },
  panel: {
    size: [200, 140],
    variants: {
      open: all(CONTENT, { c: 'elm_panel_orient_set(it, ELM_PANEL_ORIENT_LEFT);', attributes: 'open edge="left"' }),
    },
  },
  scroller: {
    size: [200, 140],
    free: 'both',
    variants: { overflowing: { c: 'elm_object_content_set(it, block(400, 400));', html: block(400, 400) } },
  },
  'segment-control': {
    size: [240, 0],
    variants: {
      items: {
        c: `${inC((name) => `elm_segment_control_item_add(it, NULL, ${name});`)} elm_segment_control_item_selected_set(elm_segment_control_item_get(it, 1), 1);`,
        html: items('elm-segment-item', 'selected'),
      },
    },
  },
  list: {
    size: [200, 150],
    free: 'both',
    variants: {
      rows: {
        c: `${inC((name) => `elm_list_item_append(it, ${name}, NULL, NULL, NULL, NULL);`)} elm_list_item_selected_set(elm_list_item_next(elm_list_first_item_get(it)), 1); elm_list_go(it);`,
        html: items('elm-list-item', 'selected'),
      },
    },
  },
  calendar: {
    variants: {
      month: {
        c: 'elm_calendar_selected_time_set(it, &(struct tm){ .tm_year = 120, .tm_mon = 1, .tm_mday = 12, .tm_hour = 12 });',
        attributes: 'value="2020-02-12" lang="en-US"',
      },
    },
  },
  'fileselector-button': { variants: { label: LABEL } },
  popup: {
    popsUp: true,
    variants: {
      buttons: all(CONTENT, {
        c: 'elm_object_part_text_set(it, "title,text", "Title"); elm_object_part_content_set(it, "button1", button("Yes")); elm_object_part_content_set(it, "button2", button("No"));',
        attributes: 'open heading="Title"',
        html: '<elm-button slot="actions">Yes</elm-button><elm-button slot="actions">No</elm-button>',
      }),
      bare: all(CONTENT, { attributes: 'open' }),
      wide: { c: 'elm_object_content_set(it, block(300, 40));', attributes: 'open', html: block(300, 40) },
      text: { c: `elm_object_text_set(it, "${PROSE}, ${PROSE}");`, attributes: 'open', html: `${PROSE}, ${PROSE}` },
    },
  },
  notify: {
    popsUp: true,
    variants: {
      top: all(CONTENT, { attributes: 'open position="top"' }),
      corner: all(CONTENT, { c: 'elm_notify_align_set(it, 1, 1);', attributes: 'open position="bottom-right"' }),
    },
  },
  ctxpopup: {
    create: '(target(), elm_ctxpopup_add(win))',
    popsUp: true,
    before: TARGET,
    variants: {
      below: all(CONTENT, {
        c: `evas_object_move(it, 190, 140);
          elm_ctxpopup_direction_priority_set(it, ELM_CTXPOPUP_DIRECTION_DOWN, ELM_CTXPOPUP_DIRECTION_UP, ELM_CTXPOPUP_DIRECTION_LEFT, ELM_CTXPOPUP_DIRECTION_RIGHT);`,
        script: 'target.click()',
      }),
    },
  },
  // Ours opens a little clear of the pointer, and has no `edje` of its own.
  menu: {
    hasGroup: false,
    popsUp: true,
    before: TARGET,
    variants: {
      items: {
        c: `target(); ${inC((name) => `elm_menu_item_add(it, NULL, NULL, ${name}, NULL, NULL);`)} elm_menu_move(it, 164, 148);`,
        attributes: 'for="target"',
        html: items('elm-menu-item'),
        script:
          "target.dispatchEvent(new MouseEvent('contextmenu', { clientX: 160, clientY: 140, button: 2, bubbles: true }))",
      },
    },
  },
  tooltip: {
    popsUp: true,
    before: TARGET,
    create: 'target()',
    variants: {
      text: {
        c: 'elm_object_tooltip_text_set(it, "Label"); elm_object_tooltip_orient_set(it, ELM_TOOLTIP_ORIENT_TOP); elm_object_tooltip_show(it);',
        attributes: 'for="target" open',
        html: 'Label',
      },
    },
  },
};
