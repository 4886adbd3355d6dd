import { ROUTES } from "../functions/routes/lazy.ts";
import { PRODUCT, type Question } from "./questions.ts";
import { columns } from "./views.ts";

const ABOUT_PRODUCTS: readonly Omit<Question, "argument">[] = [
  {
    name: "series-introduction",
    summary: "the option series that must be added on a day",
    routes: [ROUTES.introduction],
    operations: ["getSeriesIntroduction"],
    view: columns("contract price underlying atTheMoney strikes withinCutOff", "contracts"),
    examples: [
      "ALV --as-of 2012-10-01 --price 98.70 --contracts 2012-12,2013-03",
      `OGBL --as-of 2012-10-15 --prices '[{"contract": "2012-12", "price": "141.77"}]'`,
    ],
  },
  {
    name: "adjust",
    summary: "what a corporate action does to strikes and sizes",
    routes: [ROUTES.actions],
    operations: ["adjustSeries"],
    rows: "series",
    examples: [
      `RSH --ex-date 2012-10-01 --closing-price 42.60 --action special-dividend --amount 1.27 --series '[{"strike": "40", "contractSize": "100"}]'`,
      "ALV --ex-date 2012-10-01 --action split --shares-before 1 --shares-after 4 --explain",
    ],
  },
  {
    name: "fair-value",
    summary: "settlement prices when a takeover ends contracts early",
    routes: [ROUTES.actions],
    operations: ["getFairValue"],
    rows: "series",
    examples: [
      `RSH --as-of 2012-10-01 --underlying-price 42.60 --rate-percent 5 --series '[{"contract": "2013-06", "type": "put", "strike": "44", "volatilitiesPercent": [29, 31, 30, 30, 28, 32, 30, 30, 30, 30]}]'`,
    ],
  },
  {
    name: "exercise",
    summary: "whether an option can be exercised on a day",
    routes: [ROUTES.lifecycle],
    operations: ["getExercise"],
    examples: [
      "OGBL --contract 2012-11 --date 2012-10-01 --type put --strike 141.5 --quantity 4",
      '"ODAX DEC12 C 7300" --date 2012-10-01',
    ],
  },
  {
    name: "settlement",
    summary: "who pays and delivers what",
    routes: [ROUTES.lifecycle],
    operations: ["computeSettlement"],
    examples: [
      "FDAX DEC12 --price 7300 --final-settlement-price 7636.5 --quantity 2 --side long",
      "AZA --contract 2012-12 --type put --strike 2900 --exercise-date 2012-10-04",
    ],
  },
  {
    name: "bond-delivery",
    summary: "whether a bond is deliverable into a contract",
    routes: [ROUTES.lifecycle],
    operations: ["checkBondDelivery"],
    examples: [
      "FGBL --contract 2012-12 --issuer DE --currency EUR --coupon-type fixed --no-callable --issue-date 2012-04-13 --maturity-date 2022-07-04 --issue-size 5000000000",
    ],
  },
  {
    name: "dividends",
    summary: "a dividend future's period, and the dividends that count",
    routes: [ROUTES.lifecycle],
    operations: ["getDividendPeriod", "countDividends"],
    examples: [
      "FEXD --contract 2013-12",
      `A2LV --contract 2012-12 --dividends '[{"exDate": "2012-05-10", "amount": "4.5"}]'`,
    ],
  },
  {
    name: "hurricane",
    summary: "whether loss reports end a hurricane future early",
    routes: [ROUTES.lifecycle],
    operations: ["checkHurricaneSettlement"],
    rows: "conditions",
    examples: [
      `HURR-USA20 --contract 2014-06 --as-of 2012-12-03 --reports '[{"event": "A", "eventStart": "2012-10-28", "date": "2012-11-21", "status": "preliminary", "loss": "22000000000"}]'`,
    ],
  },
  {
    name: "total-return",
    summary: "a total return future's spread as a price, or back",
    routes: [ROUTES.totalReturn],
    operations: ["convertTotalReturnSpread"],
    examples: [
      "TESX --as-of 2021-04-06 --contract 2021-06 --index-close 3600 --spread 40 --accrued-distributions 400 --accrued-funding -50.5",
    ],
  },
  {
    name: "total-return-days",
    summary: "its funding days and days to maturity",
    routes: [ROUTES.totalReturn],
    operations: ["listTotalReturnDays"],
    examples: ["TESX --as-of 2021-04-06"],
  },
  {
    name: "total-return-accruals",
    summary: "its accrued distributions and funding, from daily values",
    routes: [ROUTES.totalReturn],
    operations: ["accrueTotalReturn"],
    examples: [
      `TESX --accrued-distributions 100 --accrued-funding -10 --days '[{"date": "2021-03-30", "distributionIndex": "50", "indexClose": "3600", "fundingRate": "-0.5"}, {"date": "2021-03-31", "distributionIndex": "50.25"}]'`,
    ],
  },
  {
    name: "total-return-settlement",
    summary: "its final settlement price",
    routes: [ROUTES.totalReturn],
    operations: ["settleTotalReturn"],
    examples: [
      "TESX --contract 2021-06 --final-settlement-index 4100 --accrued-distributions 450 --accrued-funding -55",
    ],
  },
  {
    name: "off-book",
    summary: "whether a trade may be entered off the order book",
    routes: [ROUTES.offBook],
    operations: ["checkOffBookTrade"],
    rows: "tests",
    examples: [
      "TESX --as-of 2021-04-06 --type block --quantity 99 --spread -15 --reference-spread 10",
      `OTUK --request '{"asOf": "2021-04-06", "type": "vola", "quantity": 100, "future": "FTUK"}'`,
    ],
  },
];

export const CALCULATORS: readonly Question[] = ABOUT_PRODUCTS.map((question) => ({ ...question, argument: PRODUCT }));
