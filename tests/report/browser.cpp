#include "tests/report/browser.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

namespace zetaflow::test {
using nlohmann::json;
namespace {

constexpr int patience_ms = 180'000;

std::vector<std::string> command_line(const std::string& profile) {
  const char* const chosen = std::getenv("CHROMIUM");
  std::vector<std::string> words{chosen != nullptr ? chosen : "chromium",
                                 "--headless",
                                 "--remote-debugging-pipe",
                                 "--user-data-dir=" + profile,
                                 "--window-size=1320,1000",
                                 "--no-first-run",
                                 "--disable-gpu",
                                 "--disable-quic",
                                 "--disable-sync",
                                 "--disable-component-update",
                                 "--disable-background-networking",
                                 "--host-resolver-rules=MAP * ~NOTFOUND"};
  // Chromium has no sandbox for root, and will not start unless told so.
  if (geteuid() == 0) words.emplace_back("--no-sandbox");
  return words;
}

/// Chromium reads commands from descriptor 3 and answers on 4.
pid_t launch(std::vector<std::string> words, int socket) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, 3);
  posix_spawn_file_actions_adddup2(&actions, 3, 4);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, words[0].c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category(), words[0]);
  return child;
}

std::string first(const std::string& selector) {
  return "document.querySelector(" + json(selector).dump() + ")";
}

}  // namespace

Browser::Browser() {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    throw std::system_error(errno, std::generic_category(), "socketpair");
  }
  socket_ = ends[0];
  process_ = launch(command_line(profile_.path()), ends[1]);
  close(ends[1]);
  const json target = send("Target.createTarget", {{"url", "about:blank"}})["targetId"];
  session_ = send("Target.attachToTarget", {{"targetId", target}, {"flatten", true}})["sessionId"];
  for (const std::string domain : {"Page", "Runtime", "Log", "Network"}) send(domain + ".enable");
}

Browser::~Browser() {
  kill(process_, SIGTERM);
  close(socket_);
  waitpid(process_, nullptr, 0);
}

json Browser::send(const std::string& method, const json& parameters) {
  json command{{"id", ++last_id_}, {"method", method}, {"params", parameters}};
  if (!session_.empty()) command["sessionId"] = session_;
  const std::string bytes = command.dump();
  if (::send(socket_, bytes.c_str(), bytes.size() + 1, MSG_NOSIGNAL) < 0) {
    throw std::runtime_error("Chromium has gone");
  }
  for (;;) {
    json message = receive();
    if (message.value("id", 0) != last_id_) continue;
    if (message.contains("error")) throw std::runtime_error(method + message["error"].dump());
    return message["result"];
  }
}

json Browser::receive() {
  std::size_t end = 0;
  while ((end = unread_.find('\0')) == std::string::npos) {
    pollfd waiting{socket_, POLLIN, 0};
    char chunk[1 << 16];
    const ssize_t size =
        poll(&waiting, 1, patience_ms) > 0 ? read(socket_, chunk, sizeof chunk) : 0;
    if (size <= 0) throw std::runtime_error("Chromium does not answer");
    unread_.append(chunk, size);
  }
  json message = json::parse(unread_.substr(0, end));
  unread_.erase(0, end + 1);
  if (message.contains("method")) note(message);
  return message;
}

void Browser::note(const json& event) {
  const std::string method = event["method"];
  if (method == "Page.loadEventFired") loaded_ = true;
  if (method == "Page.javascriptDialogOpening")
    throw std::runtime_error("the page opened a dialog");
  const bool is_request =
      method == "Network.requestWillBeSent" && event["params"]["request"]["url"] != url_;
  if (is_request || method == "Runtime.exceptionThrown" || method == "Runtime.consoleAPICalled" ||
      method == "Log.entryAdded") {
    incidents.push_back(event.dump().substr(0, 1000));
  }
}

void Browser::open(const std::string& file) {
  incidents.clear();
  loaded_ = false;
  url_ = "file://" + file;
  send("Page.navigate", {{"url", url_}});
  while (!loaded_) receive();
  settle();
}

json Browser::evaluate(const std::string& expression) {
  json answer = send("Runtime.evaluate",
                     {{"expression", expression}, {"returnByValue", true}, {"awaitPromise", true}});
  if (answer.contains("exceptionDetails")) {
    throw std::runtime_error(expression + ": " + answer["result"].dump());
  }
  return answer["result"]["value"];
}

std::string Browser::text(const std::string& selector) {
  return evaluate(first(selector) + ".textContent");
}

Pixel Browser::centre_of(const std::string& selector) {
  evaluate(first(selector) + ".scrollIntoView({block: 'center'})");
  const json box = evaluate(first(selector) + ".getBoundingClientRect().toJSON()");
  const auto middle = [&](const char* low, const char* high) {
    return (box[low].get<double>() + box[high].get<double>()) / 2;
  };
  return {middle("left", "right"), middle("top", "bottom")};
}

void Browser::mouse(const char* action, Pixel at) {
  send("Input.dispatchMouseEvent",
       {{"type", action}, {"x", at.x}, {"y", at.y}, {"button", "left"}, {"clickCount", 1}});
}

void Browser::click(Pixel at) { drag(at, at); }

void Browser::drag(Pixel from, Pixel to) {
  mouse("mousePressed", from);
  if (from.x != to.x || from.y != to.y) mouse("mouseMoved", to);
  mouse("mouseReleased", to);
  settle();
}

void Browser::type(const std::string& selector, const std::string& keys) {
  evaluate(first(selector) + ".focus()");
  evaluate(first(selector) + ".select()");
  send("Input.insertText", {{"text", keys}});
  settle();
}

void Browser::settle() {
  evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
}

}  // namespace zetaflow::test
