import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'Elementary DOM', colorSecondary: '#2f62e9' }),
  layoutCustomisations: {
    // Only a widget's stories have controls. The other pages need the room.
    showPanel: ({ storyId }, byDefault) => byDefault && !!storyId?.startsWith('widgets-'),
  },
  toolbar: { zoom: { hidden: true } },
});
