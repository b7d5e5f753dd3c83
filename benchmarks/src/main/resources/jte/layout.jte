@param String title
@param gg.jte.Content content
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${title}</title>
  <link rel="stylesheet" href="/app.css">
</head>
<body>
  <nav><a href="/">Home</a> <a href="/orders">Orders</a> <a href="/customers">Customers</a></nav>
  <main>
    ${content}
  </main>
  <footer>Harbour Chandlery</footer>
</body>
</html>
