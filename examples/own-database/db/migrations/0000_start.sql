CREATE TABLE `accounts` (
	`id` text PRIMARY KEY NOT NULL,
	`createdAt` integer NOT NULL,
	`updatedAt` integer NOT NULL,
	`userId` text NOT NULL,
	`accountId` text NOT NULL,
	`providerId` text NOT NULL,
	`password` text,
	`accessToken` text,
	`refreshToken` text,
	`idToken` text,
	`accessTokenExpiresAt` integer,
	`refreshTokenExpiresAt` integer,
	`scope` text,
	FOREIGN KEY (`userId`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `sessions` (
	`id` text PRIMARY KEY NOT NULL,
	`createdAt` integer NOT NULL,
	`updatedAt` integer NOT NULL,
	`userId` text NOT NULL,
	`token` text NOT NULL,
	`expiresAt` integer NOT NULL,
	`ipAddress` text,
	`userAgent` text,
	FOREIGN KEY (`userId`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `sessions_token_unique` ON `sessions` (`token`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`createdAt` integer NOT NULL,
	`updatedAt` integer NOT NULL,
	`name` text NOT NULL,
	`email` text NOT NULL,
	`emailVerified` integer NOT NULL,
	`image` text,
	`company` text NOT NULL,
	FOREIGN KEY (`company`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE TABLE `verifications` (
	`id` text PRIMARY KEY NOT NULL,
	`createdAt` integer NOT NULL,
	`updatedAt` integer NOT NULL,
	`identifier` text NOT NULL,
	`value` text NOT NULL,
	`expiresAt` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `brands` (
	`tenant` text NOT NULL,
	`revision` integer NOT NULL,
	`brand` text NOT NULL,
	`defaultTheme` text,
	`author` text NOT NULL,
	`savedAt` text NOT NULL,
	PRIMARY KEY(`tenant`, `revision`),
	FOREIGN KEY (`tenant`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `domains` (
	`domain` text PRIMARY KEY NOT NULL,
	`tenant` text,
	`isPrimary` integer DEFAULT false NOT NULL,
	`claimants` text DEFAULT '[]' NOT NULL,
	`state` text DEFAULT '' NOT NULL,
	`version` text DEFAULT '' NOT NULL,
	FOREIGN KEY (`tenant`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `domains_tenant` ON `domains` (`tenant`);--> statement-breakpoint
CREATE TABLE `previews` (
	`tenant` text NOT NULL,
	`id` text NOT NULL,
	`draft` text NOT NULL,
	`author` text NOT NULL,
	`createdAt` text NOT NULL,
	`expiresAt` text NOT NULL,
	PRIMARY KEY(`tenant`, `id`),
	FOREIGN KEY (`tenant`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `uploads` (
	`name` text PRIMARY KEY NOT NULL,
	`type` text NOT NULL,
	`bytes` blob NOT NULL
);
--> statement-breakpoint
CREATE TABLE `companies` (
	`slug` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`plan` text NOT NULL,
	`agency` text,
	`locked` text,
	FOREIGN KEY (`agency`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `invoices` (
	`code` text PRIMARY KEY NOT NULL,
	`company` text NOT NULL,
	`customer` text NOT NULL,
	`item` text NOT NULL,
	`cents` integer NOT NULL,
	`issuedAt` integer NOT NULL,
	`isPaid` integer DEFAULT false NOT NULL,
	FOREIGN KEY (`company`) REFERENCES `companies`(`slug`) ON UPDATE no action ON DELETE cascade
);
