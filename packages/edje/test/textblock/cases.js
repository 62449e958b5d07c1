// Each text is set in each group of text.edc, at each size and scale. native.json has what EFL 1.26.3 made of them.

export const GROUPS = [
  'plain',
  'leaky',
  'tight',
  'word',
  'word/tight',
  'word/narrow',
  'word/shrink',
  'char',
  'cut',
  'lines',
];

export const SETTINGS = [
  { width: 95, height: 200, scale: 1, eflVersion: [1, 18] },
  { width: 95, height: 200, scale: 1, eflVersion: [1, 26] },
  { width: 130, height: 35, scale: 1.5, eflVersion: [1, 26] },
];

export const TEXTS = {
  empty: '',
  words: 'one two three four five six',
  'a long word': 'a incomprehensibilities b',
  punctuation: 'well-made, and/or (so) on. Yes',
  'last spaces': 'ab cd   ',
  breaks: 'one<br/>two<ps/><br>three<br/>',
  tabs: 'a<tab/>bc<tab/>d',
  entities: '&lt;&amp;&copy;&#65;&#x42; &nbsp;x',
  'tags of the style': 'a <em>b <title>big</title> c</em> d',
  'inline formats': 'a <font_size=20>bb <font_size=5>cc</> dd</> ee',
  'crossed tags': '<font_size=20>a<b>b</font_size>c</b>d',
  margins: '<left_margin=12 right_margin=7>one two three four</>',
  'line size': '<linesize=25>one two three</> four',
  'line gap': '<linegap=4>one two<br/>three</>',
  'relative lines': '<linerelsize=150%>one<br/></><linerelgap=50%>two<br/>three</>',
  items:
    'a<item size=30x25 href=x></item> b <item absize=12x4 vsize=ascent href=y></item><item relsize=2x1 href=z></item>',
  anchors: 'see <a href=one>this link</a> now',
  shadow: '<style=soft_shadow,bottom_right>one two three</>',
  outline: '<style=outline>one two three</>',
  glow: '<style=glow>one</> two',
  underline: '<underline=double underline_color=#f00>one two</>',
};
