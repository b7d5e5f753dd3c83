import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse
import java.util.concurrent.TimeUnit

def java = new File(System.getProperty('java.home'), 'bin/java').path
def jar = new File(basedir, 'target/guestbook-1.jar').path
def folder = new File(basedir, 'target/run')
def log = new File(basedir, 'target/run.log')
folder.mkdirs()

def launch = { List<String> arguments ->
    new ProcessBuilder([java, '-XX:TieredStopAtLevel=1', '-jar', jar] + arguments)
            .directory(folder).redirectErrorStream(true).redirectOutput(log).start()
}

def command = launch(['artisan', 'route:list'])
assert command.waitFor(2, TimeUnit.MINUTES) && command.exitValue() == 0 && log.text.contains('Guestbook#sign') : log.text

def app = launch(['--server.port=0', '--server.address=127.0.0.1'])
try {
    def deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2)
    while (!log.text.contains('Started Guestbook')) {
        assert app.alive && System.nanoTime() < deadline : log.text
        app.waitFor(100, TimeUnit.MILLISECONDS)
    }
    def root = "http://127.0.0.1:${(log.text =~ /started on port (\d+)/)[0][1]}/".toString()
    def client = HttpClient.newBuilder().cookieHandler(new CookieManager()).followRedirects(HttpClient.Redirect.NORMAL).build()
    def post = { String form, String accept ->
        client.send(HttpRequest.newBuilder(URI.create(root))
                .headers('Content-Type', 'application/x-www-form-urlencoded', 'Accept', accept, 'Referer', root)
                .POST(HttpRequest.BodyPublishers.ofString(form)).build(), HttpResponse.BodyHandlers.ofString())
    }

    assert post('name=%3CAda%3E', 'text/html').body().contains('Last guest: &lt;Ada&gt;')
    assert post('name=', 'text/html').body().contains('role="alert"')
    assert post('name=', 'application/json').statusCode() == 422
    assert folder.list().length == 0
    assert !log.text.contains('ERROR') : log.text
} finally {
    app.destroy()
}
true
