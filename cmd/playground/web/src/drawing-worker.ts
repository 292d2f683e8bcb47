// The worker that lays pictures out. It holds Graphviz, and is fetched for the first picture.

import { instance } from "@viz-js/viz";
import { serve } from "./serve";

serve(instance().then((graphviz) => (order) => graphviz.renderString(order.request, { format: "svg" })));
