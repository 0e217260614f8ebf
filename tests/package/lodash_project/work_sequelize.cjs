// sequelize requires `lodash` and the private `lodash/_baseIsNative`.
const { DataTypes, Op, Sequelize, Utils } = require("sequelize");

// It only writes SQL here, so it needs no driver and opens no connection.
const db = new Sequelize({ dialect: "mysql", dialectModule: {} });
const User = db.define("user", {
  name: { type: DataTypes.STRING, validate: { len: [2, 9] } },
  settings: { type: DataTypes.JSON, defaultValue: { theme: { dark: false } } },
}, { underscored: true, scopes: { named: { where: { name: "ada" } } } });
const sql = db.getQueryInterface().queryGenerator;
const where = { [Op.or]: [{ id: { [Op.gt]: 5 } }, { name: ["a", "b"] }] };
const user = User.build({ name: "x" });
user.set("settings.theme.dark", true);

user.validate().catch(({ errors }) => {
  console.log(JSON.stringify([
    sql.selectQuery("users", { where, order: [["id", "DESC"]] }, User),
    sql.createTableQuery("users", sql.attributesToSQL(User.tableAttributes)),
    sql.bulkInsertQuery("users", [{ name: "a" }, { id: 2, name: null }]),
    Utils.mergeDefaults({ a: { b: 1 }, toString: String }, { a: { c: 2 } }),
    User.scope("named")._scope,
    [user, user.changed(), errors.map(({ message }) => message)],
  ]));
});
