import { fetchSampleFirm, openStore } from "../store/open";
import { renderPage } from "../ui/render";
import { OutlookPane } from "./outlook-pane";

void Office.onReady(() =>
  renderPage(async () => ({
    store: await openStore("outlook", fetchSampleFirm),
    screen: <OutlookPane />,
  })),
);
