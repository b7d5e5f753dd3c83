@param java.util.List<io.github.laravelspring.benchmarks.view.Order> orders
@template.layout(title = "Orders", content = @`
<table>
  <thead>
    <tr><th>Order</th><th>Customer</th><th>Email</th><th>Product</th><th>Quantity</th><th>Note</th></tr>
  </thead>
  <tbody>
@for(var order : orders)
    <tr class="${order.late() ? "late" : "due"}">
      <td>${order.id()}</td>
      <td>${order.customer()}</td>
      <td>${order.email()}</td>
      <td>${order.product()}</td>
      <td>${order.quantity()}</td>
      <td>${order.note()}</td>
    </tr>
@endfor
  </tbody>
</table>
`)
