/* The look of the report's pages. */
#include "convert/project.h"

static const char *const rules[] = {
    ":root { color-scheme: light dark; --text: #1c2127; --faint: #5d6773; --back: #fff;",
    "  --panel: #f3f5f7; --rule: #d7dce2; --link: #0b57c2; --bad: #b3261e; --half: #8a5a00;",
    "  --good: #176c35; --mark: #fde9e7 }",
    "@media (prefers-color-scheme: dark) { :root { --text: #e3e7ec; --faint: #9aa5b1;",
    "  --back: #15181c; --panel: #20252b; --rule: #39414a; --link: #86b7ff; --bad: #ff9c94;",
    "  --half: #f0c060; --good: #7bd396; --mark: #462220 } }",
    "body { margin: 1.5rem; font: 15px/1.45 system-ui, sans-serif; color: var(--text);",
    "  background: var(--back) }",
    "h1 { font-size: 1.5rem; margin: .4rem 0 .8rem; overflow-wrap: anywhere }",
    "h2 { font-size: 1.1rem; margin: 1.6rem 0 .5rem }",
    "a { color: var(--link) }",
    "code { font: 13px ui-monospace, monospace }",
    "table { border-collapse: collapse; width: 100% }",
    "th, td { text-align: left; vertical-align: top; padding: .25rem .6rem }",
    "thead th { position: sticky; top: 0; background: var(--panel) }",
    ".wide { overflow-x: auto }",
    ".list td { border-top: 1px solid var(--rule); white-space: nowrap }",
    ".list td:first-child, .list td:last-child { white-space: normal; overflow-wrap: anywhere;",
    "  min-width: 11rem }",
    ".list td:last-child { width: 40% }",
    ".outcome { font-weight: 600; color: var(--faint) }",
    ".failed .outcome, .error b { color: var(--bad) }",
    ".incomplete .outcome, .warning b { color: var(--half) }",
    ".translated .outcome { color: var(--good) }",
    "label { display: inline-block; margin: 0 1.1rem .7rem .25rem; cursor: pointer }",
    "#failed:checked ~ div tbody tr:not(.failed),",
    "#incomplete:checked ~ div tbody tr:not(.incomplete),",
    "#translated:checked ~ div tbody tr:not(.translated),",
    "#included:checked ~ div tbody tr:not(.included),",
    "#skipped:checked ~ div tbody tr:not(.skipped) { display: none }",
    "dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.2rem }",
    "dt { color: var(--faint) }",
    "dd { margin: 0 }",
    "dd, li { overflow-wrap: anywhere }",
    ".listing { table-layout: fixed; min-width: 44rem; margin-top: 1.4rem }",
    ".listing td { padding: 0 .4rem 0 0; font: 13px/1.4 ui-monospace, monospace }",
    ".listing td + td { border-left: 1px solid var(--rule) }",
    ".listing tr:hover td + td, .listing tr:hover td:first-child { background: var(--panel) }",
    ".listing p { margin: 0; padding-left: 8ch; min-height: 1.4em; position: relative;",
    "  white-space: pre-wrap; overflow-wrap: anywhere }",
    ".listing i { position: absolute; left: 0; width: 6.5ch; text-align: right;",
    "  font-style: normal; color: var(--faint); user-select: none }",
    ".listing .file { font-weight: 700; border-top: 1px solid var(--rule) }",
    ".listing .marked { background: var(--mark) }",
    ".listing .message { padding-left: 1ch; color: var(--bad); scroll-margin-top: 30vh }",
};

void write_style_sheet(Buffer *out)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        buffer_format(out, "%s\n", rules[i]);
}
