// The calculator page. Python does all the working out.
import { linkInAddress } from "./address.js";
import { watchControls } from "./controls.js";
import { watchKeeping } from "./keeping.js";
import { watchMarket } from "./market.js";
import { remembered, watchMemory } from "./memory.js";
import { watchMeter } from "./meter.js";
import { watchPaste } from "./paste.js";
import { showLinkedPlace, watchInnerLinks } from "./places.js";
import { watchRestart } from "./restart.js";
import { Session } from "./session.js";

const session = new Session(linkInAddress() || remembered());
watchMeter(session);
watchMarket(session);
watchPaste(session);
watchKeeping(session);
watchMemory(session);
watchRestart(session, "customer");
watchInnerLinks();
showLinkedPlace(session);
watchControls(session);
