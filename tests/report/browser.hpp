// Headless Chromium, driven through its DevTools protocol on a pipe.
#pragma once

#include <sys/types.h>

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/support/program.hpp"

namespace zetaflow::test {

struct Pixel {
  double x = 0;
  double y = 0;
};

/// Runs `chromium` from PATH, or the program that CHROMIUM names. Any failure throws.
class Browser {
 public:
  Browser();
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;
  ~Browser();

  /// Returns once the page has been drawn.
  void open(const std::string& file);
  /// The value of a JavaScript expression, or of the promise that it gives.
  nlohmann::json evaluate(const std::string& expression);
  /// Of the first element that matches.
  std::string text(const std::string& selector);
  /// Scrolls the element into view.
  Pixel centre_of(const std::string& selector);

  void click(Pixel at);
  void click(const std::string& selector) { click(centre_of(selector)); }
  void drag(Pixel from, Pixel to);
  void type(const std::string& selector, const std::string& keys);
  /// A command of the protocol, for the open page.
  nlohmann::json send(const std::string& method,
                      const nlohmann::json& parameters = nlohmann::json::object());

  /// Console messages, exceptions, dialogs and requests since the page was opened.
  std::vector<std::string> incidents;

 private:
  nlohmann::json receive();
  void note(const nlohmann::json& event);
  void mouse(const char* action, Pixel at);
  void settle();

  Workspace profile_;
  pid_t process_ = 0;
  int socket_ = -1;
  int last_id_ = 0;
  bool loaded_ = false;
  std::string session_;
  std::string url_;
  std::string unread_;
};

}  // namespace zetaflow::test
