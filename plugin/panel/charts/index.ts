import './seaduct-charts.ts';
import './seaduct-legend.ts';
