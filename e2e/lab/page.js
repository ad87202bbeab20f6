/** The empty page in which the lab starts an app. */
export const labPage = (withZone = false) => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8"><title>Lab</title><link rel="icon" href="data:,">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  ${withZone ? '<script src="/lab/zone.js"></script>' : ''}
  <script type="module" src="/lab/browser.js"></script>
</head>
<body><main><h1>Lab</h1><lab-app></lab-app></main></body>
</html>`;
