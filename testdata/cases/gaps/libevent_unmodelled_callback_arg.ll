; ModuleID = 'testdata/cases/gaps/libevent_unmodelled_callback_arg.c'
source_filename = "testdata/cases/gaps/libevent_unmodelled_callback_arg.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.ctx = type { ptr }

@c = dso_local global %struct.ctx zeroinitializer, align 8, !dbg !0
@x = dso_local global i32 0, align 4, !dbg !16
@a = dso_local global %struct.ctx zeroinitializer, align 8, !dbg !12
@b = dso_local global %struct.ctx zeroinitializer, align 8, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @cb(i32 noundef %0, i16 noundef signext %1, ptr noundef %2) #0 !dbg !26 {
  %4 = alloca i32, align 4
  %5 = alloca i16, align 2
  %6 = alloca ptr, align 8
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !32, !DIExpression(), !33)
  store i16 %1, ptr %5, align 2
    #dbg_declare(ptr %5, !34, !DIExpression(), !35)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !36, !DIExpression(), !37)
  ret void, !dbg !38
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @rd(ptr noundef %0, ptr noundef %1) #0 !dbg !39 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !45, !DIExpression(), !46)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !47, !DIExpression(), !48)
  ret void, !dbg !49
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @fin(ptr noundef %0, ptr noundef %1) #0 !dbg !50 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !56, !DIExpression(), !57)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !58, !DIExpression(), !59)
  %5 = load ptr, ptr %4, align 8, !dbg !60
  call void @MAYALIAS(ptr noundef %5, ptr noundef @c) #2, !dbg !61
  %6 = load ptr, ptr %4, align 8, !dbg !62
  %7 = getelementptr inbounds %struct.ctx, ptr %6, i32 0, i32 0, !dbg !63
  store ptr @x, ptr %7, align 8, !dbg !64
  ret void, !dbg !65
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !66 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
    #dbg_declare(ptr %1, !69, !DIExpression(), !72)
  %6 = call ptr @event_base_new(), !dbg !73
  store ptr %6, ptr %1, align 8, !dbg !72
    #dbg_declare(ptr %2, !74, !DIExpression(), !75)
  %7 = load ptr, ptr %1, align 8, !dbg !76
  %8 = call ptr @event_new(ptr noundef %7, i32 noundef -1, i16 noundef signext 0, ptr noundef @cb, ptr noundef @a), !dbg !77
  store ptr %8, ptr %2, align 8, !dbg !75
    #dbg_declare(ptr %3, !78, !DIExpression(), !79)
  %9 = load ptr, ptr %2, align 8, !dbg !80
  call void @event_get_assignment(ptr noundef %9, ptr noundef null, ptr noundef null, ptr noundef null, ptr noundef null, ptr noundef %3), !dbg !81
  %10 = load ptr, ptr %3, align 8, !dbg !82
  call void @MAYALIAS(ptr noundef %10, ptr noundef @a) #2, !dbg !83
    #dbg_declare(ptr %4, !84, !DIExpression(), !85)
  %11 = load ptr, ptr %1, align 8, !dbg !86
  %12 = call ptr @bufferevent_socket_new(ptr noundef %11, i32 noundef -1, i32 noundef 0), !dbg !87
  store ptr %12, ptr %4, align 8, !dbg !85
  %13 = load ptr, ptr %4, align 8, !dbg !88
  call void @bufferevent_setcb(ptr noundef %13, ptr noundef @rd, ptr noundef null, ptr noundef null, ptr noundef @b), !dbg !89
    #dbg_declare(ptr %5, !90, !DIExpression(), !91)
  %14 = load ptr, ptr %4, align 8, !dbg !92
  call void @bufferevent_getcb(ptr noundef %14, ptr noundef null, ptr noundef null, ptr noundef null, ptr noundef %5), !dbg !93
  %15 = load ptr, ptr %5, align 8, !dbg !94
  call void @MAYALIAS(ptr noundef %15, ptr noundef @b) #2, !dbg !95
  %16 = load ptr, ptr %1, align 8, !dbg !96
  %17 = call ptr @event_new(ptr noundef %16, i32 noundef -1, i16 noundef signext 0, ptr noundef @cb, ptr noundef @c), !dbg !97
  %18 = call i32 @event_free_finalize(i32 noundef 0, ptr noundef %17, ptr noundef @fin), !dbg !98
  %19 = load ptr, ptr %1, align 8, !dbg !99
  %20 = call i32 @event_base_dispatch(ptr noundef %19), !dbg !100
  %21 = load ptr, ptr @c, align 8, !dbg !101
  call void @MAYALIAS(ptr noundef %21, ptr noundef @x) #2, !dbg !102
  ret i32 0, !dbg !103
}

declare ptr @event_base_new() #1

declare ptr @event_new(ptr noundef, i32 noundef, i16 noundef signext, ptr noundef, ptr noundef) #1

declare void @event_get_assignment(ptr noundef, ptr noundef, ptr noundef, ptr noundef, ptr noundef, ptr noundef) #1

declare ptr @bufferevent_socket_new(ptr noundef, i32 noundef, i32 noundef) #1

declare void @bufferevent_setcb(ptr noundef, ptr noundef, ptr noundef, ptr noundef, ptr noundef) #1

declare void @bufferevent_getcb(ptr noundef, ptr noundef, ptr noundef, ptr noundef, ptr noundef) #1

declare i32 @event_free_finalize(i32 noundef, ptr noundef, ptr noundef) #1

declare i32 @event_base_dispatch(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!18, !19, !20, !21, !22, !23, !24}
!llvm.ident = !{!25}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "c", scope: !2, file: !3, line: 6, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !11, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/libevent_unmodelled_callback_arg.c", directory: ".", checksumkind: CSK_MD5, checksum: "842cb45b9b36388e83ce5a80577582c6")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "ctx", file: !3, line: 6, size: 64, elements: !7)
!7 = !{!8}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "p", scope: !6, file: !3, line: 6, baseType: !9, size: 64)
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!10 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!11 = !{!12, !14, !0, !16}
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !6, isLocal: false, isDefinition: true)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 6, type: !6, isLocal: false, isDefinition: true)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 7, type: !10, isLocal: false, isDefinition: true)
!18 = !{i32 7, !"Dwarf Version", i32 5}
!19 = !{i32 2, !"Debug Info Version", i32 3}
!20 = !{i32 1, !"wchar_size", i32 4}
!21 = !{i32 8, !"PIC Level", i32 2}
!22 = !{i32 7, !"PIE Level", i32 2}
!23 = !{i32 7, !"uwtable", i32 2}
!24 = !{i32 7, !"frame-pointer", i32 2}
!25 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!26 = distinct !DISubprogram(name: "cb", scope: !3, file: !3, line: 8, type: !27, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!27 = !DISubroutineType(types: !28)
!28 = !{null, !10, !29, !30}
!29 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!31 = !{}
!32 = !DILocalVariable(name: "fd", arg: 1, scope: !26, file: !3, line: 8, type: !10)
!33 = !DILocation(line: 8, column: 25, scope: !26)
!34 = !DILocalVariable(name: "what", arg: 2, scope: !26, file: !3, line: 8, type: !29)
!35 = !DILocation(line: 8, column: 35, scope: !26)
!36 = !DILocalVariable(name: "arg", arg: 3, scope: !26, file: !3, line: 8, type: !30)
!37 = !DILocation(line: 8, column: 47, scope: !26)
!38 = !DILocation(line: 8, column: 53, scope: !26)
!39 = distinct !DISubprogram(name: "rd", scope: !3, file: !3, line: 9, type: !40, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!40 = !DISubroutineType(types: !41)
!41 = !{null, !42, !30}
!42 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!43 = !DICompositeType(tag: DW_TAG_structure_type, name: "bufferevent", file: !44, line: 113, flags: DIFlagFwdDecl)
!44 = !DIFile(filename: "/usr/include/event2/bufferevent.h", directory: "", checksumkind: CSK_MD5, checksum: "15bb43c26b2c9058b6c64d44779c7263")
!45 = !DILocalVariable(name: "bev", arg: 1, scope: !39, file: !3, line: 9, type: !42)
!46 = !DILocation(line: 9, column: 29, scope: !39)
!47 = !DILocalVariable(name: "arg", arg: 2, scope: !39, file: !3, line: 9, type: !30)
!48 = !DILocation(line: 9, column: 40, scope: !39)
!49 = !DILocation(line: 9, column: 46, scope: !39)
!50 = distinct !DISubprogram(name: "fin", scope: !3, file: !3, line: 10, type: !51, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!51 = !DISubroutineType(types: !52)
!52 = !{null, !53, !30}
!53 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !54, size: 64)
!54 = !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !55, line: 276, flags: DIFlagFwdDecl)
!55 = !DIFile(filename: "/usr/include/event2/event.h", directory: "", checksumkind: CSK_MD5, checksum: "90db4fa73456052afa8984291985dfd5")
!56 = !DILocalVariable(name: "e", arg: 1, scope: !50, file: !3, line: 10, type: !53)
!57 = !DILocation(line: 10, column: 24, scope: !50)
!58 = !DILocalVariable(name: "arg", arg: 2, scope: !50, file: !3, line: 10, type: !30)
!59 = !DILocation(line: 10, column: 33, scope: !50)
!60 = !DILocation(line: 10, column: 49, scope: !50)
!61 = !DILocation(line: 10, column: 40, scope: !50)
!62 = !DILocation(line: 10, column: 74, scope: !50)
!63 = !DILocation(line: 10, column: 80, scope: !50)
!64 = !DILocation(line: 10, column: 82, scope: !50)
!65 = !DILocation(line: 10, column: 88, scope: !50)
!66 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !67, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !31)
!67 = !DISubroutineType(types: !68)
!68 = !{!10}
!69 = !DILocalVariable(name: "base", scope: !66, file: !3, line: 12, type: !70)
!70 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !71, size: 64)
!71 = !DICompositeType(tag: DW_TAG_structure_type, name: "event_base", file: !55, line: 217, flags: DIFlagFwdDecl)
!72 = !DILocation(line: 12, column: 22, scope: !66)
!73 = !DILocation(line: 12, column: 29, scope: !66)
!74 = !DILocalVariable(name: "e", scope: !66, file: !3, line: 13, type: !53)
!75 = !DILocation(line: 13, column: 17, scope: !66)
!76 = !DILocation(line: 13, column: 31, scope: !66)
!77 = !DILocation(line: 13, column: 21, scope: !66)
!78 = !DILocalVariable(name: "arg", scope: !66, file: !3, line: 14, type: !30)
!79 = !DILocation(line: 14, column: 9, scope: !66)
!80 = !DILocation(line: 15, column: 24, scope: !66)
!81 = !DILocation(line: 15, column: 3, scope: !66)
!82 = !DILocation(line: 16, column: 12, scope: !66)
!83 = !DILocation(line: 16, column: 3, scope: !66)
!84 = !DILocalVariable(name: "bev", scope: !66, file: !3, line: 17, type: !42)
!85 = !DILocation(line: 17, column: 23, scope: !66)
!86 = !DILocation(line: 17, column: 52, scope: !66)
!87 = !DILocation(line: 17, column: 29, scope: !66)
!88 = !DILocation(line: 18, column: 21, scope: !66)
!89 = !DILocation(line: 18, column: 3, scope: !66)
!90 = !DILocalVariable(name: "arg2", scope: !66, file: !3, line: 19, type: !30)
!91 = !DILocation(line: 19, column: 9, scope: !66)
!92 = !DILocation(line: 20, column: 21, scope: !66)
!93 = !DILocation(line: 20, column: 3, scope: !66)
!94 = !DILocation(line: 21, column: 12, scope: !66)
!95 = !DILocation(line: 21, column: 3, scope: !66)
!96 = !DILocation(line: 22, column: 36, scope: !66)
!97 = !DILocation(line: 22, column: 26, scope: !66)
!98 = !DILocation(line: 22, column: 3, scope: !66)
!99 = !DILocation(line: 23, column: 23, scope: !66)
!100 = !DILocation(line: 23, column: 3, scope: !66)
!101 = !DILocation(line: 24, column: 14, scope: !66)
!102 = !DILocation(line: 24, column: 3, scope: !66)
!103 = !DILocation(line: 25, column: 1, scope: !66)
