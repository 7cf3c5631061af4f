create table recipe (name varchar(100) primary key);
insert into recipe values ('rye');
