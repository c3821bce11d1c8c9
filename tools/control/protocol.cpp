#include "tools/control/protocol.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace isdnx::control {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', true, Json::error_handler_t::replace);
}

Json json_of(const Cell& cell) {
  return std::visit(
      [](const auto& value) -> Json {
        if constexpr (std::is_same_v<decltype(value), const std::monostate&>) {
          return nullptr;
        } else {
          return value;
        }
      },
      cell.value);
}

Cell cell_of(const Json& json) {
  Cell cell;
  if (json.is_boolean()) {
    cell.value = json.get<bool>();
  } else if (json.is_number_integer()) {
    cell.value = json.get<std::int64_t>();
  } else if (json.is_number()) {
    cell.value = json.get<double>();
  } else if (json.is_string()) {
    cell.value = json.get<std::string>();
  } else if (json.is_array()) {
    cell.value = json.get<Cell::List>();
  }
  return cell;
}

Json json_of(const std::vector<Fact>& facts) {
  Json object = Json::object();
  for (const Fact& fact : facts) {
    object[fact.name] = json_of(fact.cell);
  }
  return object;
}

Json json_of(const std::vector<std::string>& columns, const Row& row) {
  Json object = Json::object();
  for (std::size_t column = 0; column < std::min(columns.size(), row.size()); ++column) {
    object[columns[column]] = json_of(row[column]);
  }
  return object;
}

Json json_of(const Table& table) {
  Json rows = Json::array();
  for (const Row& row : table.rows) {
    rows.push_back(json_of(table.columns, row));
  }
  return rows;
}

Table table_of(const Json& json) {
  Table table{json.at("columns").get<std::vector<std::string>>(), {}, json.at("name")};
  for (const Json& object : json.at("rows")) {
    Row& row = table.rows.emplace_back();
    for (const std::string& column : table.columns) {
      row.push_back(cell_of(object.at(column)));
    }
  }
  return table;
}

}  // namespace

std::string encode(const Request& request) {
  Json json;
  json["command"] = request.command;
  json["arguments"] = request.arguments;
  return dump(json) + '\n';
}

std::string encode(const Reply& reply) {
  Json json;
  json["status"] = reply.status;
  json["message"] = reply.message;
  json["facts"] = json_of(reply.facts);
  json["tables"] = Json::array();
  for (const Table& table : reply.tables) {
    Json& entry = json["tables"].emplace_back();
    entry["name"] = table.name;
    entry["columns"] = table.columns;
    entry["rows"] = json_of(table);
  }
  return dump(json) + '\n';
}

Request decode_request(std::string_view line) {
  try {
    const Json json = Json::parse(line);
    Request request{json.at("command")};
    if (const auto arguments = json.find("arguments"); arguments != json.end()) {
      for (const auto& [name, values] : arguments->get_ref<const Json::object_t&>()) {
        request.arguments[name] = values.get<std::vector<std::string>>();
      }
    }
    return request;
  } catch (const Json::exception&) {
    throw Failure{Status::usage,
                  R"(a request is one line of JSON, such as {"command": "show spans"})"};
  }
}

Reply decode_reply(std::string_view line) {
  try {
    const Json json = Json::parse(line);
    Reply reply{.message = json.at("message"), .status = json.at("status")};
    for (const auto& [name, cell] : json.at("facts").get_ref<const Json::object_t&>()) {
      reply.facts.push_back({name, cell_of(cell)});
    }
    for (const Json& table : json.at("tables")) {
      reply.tables.push_back(table_of(table));
    }
    return reply;
  } catch (const Json::exception&) {
    throw Failure{Status::failed, "the daemon's reply makes no sense; is it another version?"};
  }
}

std::string to_json(const Reply& reply) {
  if (reply.is_list()) {
    return dump(json_of(reply.tables.front()), 2);
  }
  Json json = json_of(reply.facts);
  for (const Table& table : reply.tables) {
    json[table.name] = json_of(table);
  }
  if (!reply.message.empty()) {
    json["ok"] = reply.status == Status::done;
    json[reply.status == Status::done ? "text" : "error"] = reply.message;
  }
  return dump(json, 2);
}

std::string to_json(const std::vector<std::string>& columns, const Row& row) {
  return dump(json_of(columns, row));
}

}  // namespace isdnx::control
